import { digits } from '../syntax/common.js';
import { CAPITALISED_MONTH, TIME_OF_DAY, WEEKDAY } from '../syntax/date.js';
import { described, field, labelled, type Pattern } from '../syntax/pattern.js';
import { type Definition, numberOf, present, single, textOf } from './definition.js';

export const maxResponseTime: Definition<number> = single({
  pattern: field('milliseconds', digits(1, 5)),
  read: (fields) => numberOf(fields, 'milliseconds'),
  write: String,
});

/** Parts rather than a Date: the grammar also derives dates that do not exist. */
export interface SenderTimestamp {
  weekday: string;
  day: string;
  month: string;
  year: string;
  hour: string;
  minute: string;
  second?: string;
  millisecond: string;
}

const GAP: Pattern = described('a space', ' ');

export const senderTimestamp: Definition<SenderTimestamp> = single<SenderTimestamp>({
  pattern: [
    [labelled({ name: 'weekday', role: 'keyword' }, WEEKDAY), ',', GAP],
    [field('day', digits(2)), GAP, field('month', CAPITALISED_MONTH), GAP, field('year', digits(4)), GAP],
    [TIME_OF_DAY, '.', field('millisecond', digits(3)), GAP, 'GMT'],
  ],
  read: (fields) => ({
    weekday: textOf(fields, 'weekday'),
    day: textOf(fields, 'day'),
    month: textOf(fields, 'month'),
    year: textOf(fields, 'year'),
    hour: textOf(fields, 'hour'),
    minute: textOf(fields, 'minute'),
    ...present(fields, 'second'),
    millisecond: textOf(fields, 'millisecond'),
  }),
  write({ weekday, day, month, year, hour, minute, second, millisecond }) {
    const time = second === undefined ? `${hour}:${minute}` : `${hour}:${minute}:${second}`;
    return `${weekday.charAt(0).toUpperCase()}${weekday.slice(1)}, ${day} ${month} ${year} ${time}.${millisecond} GMT`;
  },
});
