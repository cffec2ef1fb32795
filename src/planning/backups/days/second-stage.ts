import type { Plan } from "../../../problem/backups";
import { range } from "../../../problem/selection";
import { Random } from "../../../solver/random";
import type { Hospital } from "../hospital";
import { ABSENT, AFTER_DUTY, ELSEWHERE, FREE, NO_DUTY } from "../result";
import type { Scenario } from "../scenarios";
import { Desk } from "./desk";

/** Like `Roster`, but by `[day][resident]`. */
export interface Days {
  readonly work: readonly Int16Array[];
  readonly duty: readonly Int16Array[];
}

/** Tries at filling a night's duties by taking someone off another night. */
const TRIES = 24;

/** The duties and the daily work under one plan, for any scenario. */
export class SecondStage {
  private readonly desk: Desk;
  private readonly reluctance: Float64Array;
  private readonly order: Int16Array;
  /** Duties so far, at `week * residents + resident`, and in the whole year. */
  private readonly inWeek: Int16Array;
  private readonly inYear: Int16Array;
  /** The place of the day after the last, which only the last night's duties reach. */
  private readonly work: Int16Array[];
  private readonly duty: Int16Array[];
  private random = new Random(0);

  constructor(
    private readonly hospital: Hospital,
    plan: Plan,
    private readonly byLot = hospital.settings.dutiesByLot,
  ) {
    const { residents, weeks, dates } = hospital;
    this.desk = new Desk(hospital, plan);
    this.reluctance = new Float64Array(residents);
    [this.order, this.inYear] = [0, 0].map(() => new Int16Array(residents));
    this.inWeek = new Int16Array(weeks * residents);
    this.work = range(0, dates.length + 1).map(() => new Int16Array(residents));
    this.duty = dates.map(() => new Int16Array(residents));
  }

  /** The next call overwrites the result. Where `duties` are given, only the days are staffed. */
  solve({ absences, seed }: Scenario, duties?: readonly Int16Array[]): Days {
    const { work, duty, hospital } = this;
    const { residents, weekOf } = hospital;
    this.random = new Random(seed);
    for (let day = 0; day < duty.length; day++) {
      const [isIn, row] = [this.desk.isIn[weekOf[day]], work[day]];
      for (let one = 0; one < residents; one++) {
        row[one] = !isIn[one] ? ELSEWHERE : absences[day * residents + one] ? ABSENT : FREE;
        if (duties && day > 0 && duties[day - 1][one] !== NO_DUTY) row[one] = AFTER_DUTY;
      }
      if (duties) duty[day].set(duties[day]);
      else duty[day].fill(NO_DUTY);
    }
    work[duty.length].fill(FREE);
    for (let one = 0; one < residents; one++) this.order[one] = one;
    if (!duties) this.staffNights();
    for (let day = 0; day < (duties || this.byLot ? duty.length : 1); day++) {
      this.desk.staff(day, work[day], this.shuffled());
    }
    return { work: work.slice(0, -1), duty };
  }

  private staffNights(): void {
    this.inWeek.fill(0);
    this.inYear.fill(0);
    const nights = this.duty.length;
    for (let night = 0; night < nights; night++) this.staffNight(night);
    for (let night = 0; night < nights; night++) {
      for (let tries = 0; tries < TRIES && this.gapsOn(night) > 0; tries++) if (!this.mend(night, 4)) break;
    }
  }

  /** The best duties for one night, with the day after it, while the other nights stay as they are. */
  private staffNight(night: number, barred = -1): void {
    const { hospital, reluctance, random, inWeek, inYear, byLot } = this;
    const { residents } = hospital;
    const duty = this.duty[night];
    const week = hospital.weekOf[night] * residents;
    this.count(night, -1);
    for (let one = 0; one < residents; one++) {
      const isFree = one !== barred && this.isAround(one, night) && !this.isBusy(one, night);
      const share = byLot ? 0 : 300 * Math.min(2, inWeek[week + one]) + inYear[one];
      reluctance[one] = isFree ? share + (byLot ? 1000 : 1) * random.fraction() : Infinity;
    }
    const day = byLot || night + 1 === this.duty.length ? undefined : night + 1;
    this.desk.staff(day, this.work[night + 1], this.shuffled(), { day: night, reluctance, duty });
    this.count(night, 1);
  }

  /** Frees someone for a night by staffing their other nights without them, and so on. False where nobody could help. */
  private mend(night: number, depth: number): boolean {
    const { residents, duties, mayTake, weekOf, daysOf, nights } = this.hospital;
    const may = mayTake[weekOf[night]];
    const isWanted = (one: number): boolean =>
      range(0, duties).some((duty) => may[duty * residents + one] && nights[night].min[duty] > 0);
    const busy = range(0, residents).filter(
      (one) => this.isAround(one, night) && this.isBusy(one, night) && isWanted(one),
    );
    if (busy.length === 0) return false;
    const one = busy[this.random.below(busy.length)];
    const others = [night - 1, night + 1, ...this.random.shuffled(daysOf[weekOf[night]])];
    const freed: number[] = [];
    let added = -this.gapsOn(night);
    for (const other of others) {
      if (!this.isOnDuty(one, other) || !this.isBusy(one, night)) continue;
      added -= this.gapsOn(other);
      this.staffNight(other, one);
      freed.push(other);
    }
    this.staffNight(night);
    for (const other of [night, ...freed]) added += this.gapsOn(other);
    for (const other of freed) {
      if (this.gapsOn(other) > 0) this.staffNight(other);
      if (this.gapsOn(other) > 0 && depth > 0 && added <= 0) this.mend(other, depth - 1);
    }
    return true;
  }

  private isAround(one: number, night: number): boolean {
    const [today, tomorrow] = [this.work[night][one], this.work[night + 1][one]];
    return today !== ABSENT && today !== ELSEWHERE && tomorrow !== ABSENT && tomorrow !== ELSEWHERE;
  }

  /** Other duties keep them from this night. */
  private isBusy(one: number, night: number): boolean {
    const { residents, weekOf, settings } = this.hospital;
    const isFull = this.inWeek[weekOf[night] * residents + one] >= settings.dutiesAWeek;
    return isFull || this.isOnDuty(one, night - 1) || this.isOnDuty(one, night + 1);
  }

  private isOnDuty(one: number, night: number): boolean {
    return night >= 0 && night < this.duty.length && this.duty[night][one] !== NO_DUTY;
  }

  private gapsOn(night: number): number {
    const lacking = this.hospital.nights[night].min.slice();
    for (const duty of this.duty[night]) if (duty !== NO_DUTY) lacking[duty]--;
    return lacking.reduce((total, people) => total + Math.max(0, people), 0);
  }

  private count(night: number, change: number): void {
    const { residents, weekOf } = this.hospital;
    const duty = this.duty[night];
    for (let one = 0; one < residents; one++) {
      if (duty[one] === NO_DUTY) continue;
      this.inWeek[weekOf[night] * residents + one] += change;
      this.inYear[one] += change;
    }
  }

  /** So that ties do not always move the same people. */
  private shuffled(): Int16Array {
    const { order, random } = this;
    for (let last = order.length - 1; last > 0; last--) {
      const other = random.below(last + 1);
      const held = order[last];
      order[last] = order[other];
      order[other] = held;
    }
    return order;
  }
}
