/** Parts of shipments, handed out by the time that they have in hand, the most first. */
export class ShipmentQueue {
  private readonly shipment: Int32Array;
  private readonly packages: Int32Array;
  private readonly hours: Float64Array;
  private first = 0;
  private end = 0;

  constructor(most: number) {
    this.shipment = new Int32Array(most);
    this.packages = new Int32Array(most);
    this.hours = new Float64Array(most);
  }

  clear(): void {
    this.first = this.end = 0;
  }

  add(shipment: number, packages: number, hours: number): void {
    this.shipment[this.end] = shipment;
    this.packages[this.end] = packages;
    this.hours[this.end++] = hours;
  }

  /** Hands out that many of the packages that are left, in no order among themselves. It may split one shipment. */
  take(wanted: number, visit: (shipment: number, packages: number) => void): void {
    const { shipment, packages } = this;
    this.bringForward(wanted);
    for (let needed = wanted; needed > 0;) {
      const share = Math.min(needed, packages[this.first]);
      visit(shipment[this.first], share);
      needed -= share;
      if ((packages[this.first] -= share) === 0) this.first++;
    }
  }

  /** Quickselect, by packages: sorting would take most of a drag step. */
  private bringForward(wanted: number): void {
    const { hours, packages } = this;
    let [low, high, needed] = [this.first, this.end, wanted];
    while (high - low > 1) {
      const pivot = hours[(low + high) >> 1];
      let firstEqual = low;
      let firstLess = high;
      let withMore = 0;
      let withEqual = 0;
      for (let place = low; place < firstLess;) {
        if (hours[place] < pivot) this.swap(place, --firstLess);
        else if (hours[place] > pivot) {
          withMore += packages[place];
          this.swap(place++, firstEqual++);
        } else withEqual += packages[place++];
      }
      if (needed < withMore) high = firstEqual;
      else if (needed <= withMore + withEqual) return;
      else {
        needed -= withMore + withEqual;
        low = firstLess;
      }
    }
  }

  private swap(one: number, other: number): void {
    const { shipment, packages, hours } = this;
    const itsShipment = shipment[one];
    const itsPackages = packages[one];
    const itsHours = hours[one];
    shipment[one] = shipment[other];
    packages[one] = packages[other];
    hours[one] = hours[other];
    shipment[other] = itsShipment;
    packages[other] = itsPackages;
    hours[other] = itsHours;
  }
}
