/** @Debuggable({ isSingleton: true }) */
class Sensor {
  reading = 0;
}

const sensor = new Sensor();

/** Logs `count` entries, each with the next number. */
export function takeReadings(count: number): void {
  for (let taken = 0; taken < count; taken++) sensor.reading++;
}
