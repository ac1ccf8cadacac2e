package rechenwerk.tr440;

/** Pages 12 and 22: SSR, and the instructions that only the operating system may use. */
final class SystemCalls extends Family {
  private final Processor processor;
  private final Processor.Supervisor supervisor;

  SystemCalls(Machine machine, Processor processor, Processor.Supervisor supervisor) {
    super(machine);
    this.processor = processor;
    this.supervisor = supervisor;
  }

  @Override
  void execute(Opcode opcode, int address) {
    if (opcode.privileged()) {
      throw new Fault(
          Stop.Reason.PRIVILEGED_INSTRUCTION,
          opcode + " is a privileged instruction, which only the operating system may use");
    }
    reg.bb = address;
    if (!supervisor.serve(processor, Form.left(address), Form.right(address))) {
      throw new Fault(Stop.Reason.ENDED, "the program ended");
    }
  }
}
