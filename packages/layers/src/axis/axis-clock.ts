import type { Zone } from "@plotwright/data/internal";
import type { Site } from "@plotwright/diagnostics";

/** A place in the spec that depends on a zone, such as a time with no offset. */
interface Use {
  readonly site: Site;
  /** The start of a sentence: "`12:00` is read". */
  readonly what: string;
  /** Instants that it concerns. */
  readonly times: Float64Array;
}

/** A zone such as London's agrees with UTC for part of the year. */
const differsFromUtc = (zone: Zone, times: Float64Array) =>
  times.some((time) => Number.isFinite(time) && zone.wallOf(time) !== time);

/** The time zone of an axis. It warns where only one of the axis and its data names a zone, and UTC is assumed for the other. */
export class AxisClock {
  readonly zone: Zone | undefined;
  readonly #axis: string;
  #dataZone: Zone | undefined;
  #uses: Use[] | undefined = [];

  constructor(axis: string, zone: Zone | undefined) {
    this.#axis = axis;
    this.zone = zone;
  }

  /** The axis shows dates of a source, whose zone is `zone`. Cells in UTC on a local axis are usual, and no fault. */
  shows(zone: Zone | undefined): void {
    this.#dataZone ??= zone;
    this.#review();
  }

  /** Something of a source with no zone is taken in UTC. Returns whether that drew a warning. */
  meetsUtc({ site, what, times }: Use): boolean {
    if (!this.zone || !differsFromUtc(this.zone, times)) return false;
    const name = this.zone.name;
    warn(
      site,
      `${what} in UTC, but the ${this.#axis} axis is in ${name}.`,
      `Give the data source \`timeZone: ${name}\``,
    );
    return true;
  }

  /** Something is taken in the axis's zone. */
  isUsed(use: Use): void {
    if (this.zone) return;
    this.#uses?.push(use);
    this.#review();
  }

  /** Layers come in any order, so a use may be known before the data are. One warning is enough for an axis. */
  #review(): void {
    const zone = this.#dataZone;
    const use = zone && this.#uses?.find(({ times }) => differsFromUtc(zone, times));
    if (!use) return;
    this.#uses = undefined;
    const message = `${use.what} in UTC, but the data on the ${this.#axis} axis are in ${zone.name}.`;
    warn(use.site, message, `Give the axis \`timeZone: ${zone.name}\``);
  }
}

function warn(site: Site, message: string, cure: string): void {
  const hint = `${cure}, or \`timeZone: UTC\` if that is meant.`;
  site.report({ severity: "warning", code: "assumed-time-zone", message, hint });
}
