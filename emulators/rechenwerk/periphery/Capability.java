package rechenwerk.periphery;

import java.util.List;
import rechenwerk.periphery.Device.Direction;
import rechenwerk.periphery.Device.Kind;

/** Which statement goes with which device (7-1). A compiler checks this too, where it can. */
enum Capability {
  TEXT("GET and PUT", List.of(Kind.TEXT, Kind.PRINTER, Kind.TEXT_AND_GRAPHIC)),
  STORAGE("BASIC files", List.of(Kind.DISK, Kind.TAPE)),
  GRAPHICS("DRAW and SEE", List.of(Kind.GRAPHIC, Kind.TEXT_AND_GRAPHIC)),
  PROCESS("MOVE", List.of(Kind.DIGITAL, Kind.ANALOG, Kind.CAMAC));

  private final String purpose;
  private final List<Kind> kinds;

  Capability(String purpose, List<Kind> kinds) {
    this.purpose = purpose;
    this.kinds = kinds;
  }

  boolean isOf(Device device) {
    return kinds.contains(device.kind());
  }

  /** Fails unless the device has this capability, in this direction. */
  void require(Device device, Direction direction) {
    if (!isOf(device)) {
      String advice = STORAGE.isOf(device) ? "; CREATE or OPEN a file upon it" : "";
      throw TransferFailure.error(device.label() + " is not a device for " + purpose + advice);
    }
    if (!flows(device, direction)) {
      String only = device.direction() == Direction.IN ? "input" : "output";
      throw TransferFailure.error(
          "the system part connects " + device.label() + " for " + only + " only");
    }
  }

  static boolean flows(Device device, Direction direction) {
    return device.direction() == direction || device.direction() == Direction.BOTH;
  }
}
