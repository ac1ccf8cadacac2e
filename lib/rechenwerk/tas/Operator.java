package rechenwerk.tas;

import rechenwerk.tr440.Processor;

/** A program in the machine, with all that the services work on. BS3 calls it an Operator. */
record Operator(
    Image image,
    Frame.Linked frame,
    Loader loader,
    Processor processor,
    Log log,
    AlarmHandler alarms) {}
