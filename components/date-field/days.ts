import { daysInMonth } from '../../core/values/dates.js';

interface WeekLocale {
  weekInfo?: { firstDay: number };
  getWeekInfo?(): { firstDay: number };
}

/** The start of the day that is `days` after a date's. */
export function dayOf(date: Date, days = 0): Date {
  const day = new Date(date);
  day.setHours(12);
  day.setDate(day.getDate() + days);
  day.setHours(0, 0, 0, 0);
  return day;
}

/** The same day of another month, or that month's last. */
export function addMonths(date: Date, months: number): Date {
  const first = new Date(date);
  first.setMonth(date.getMonth() + months, 1);
  return dayOf(first, Math.min(date.getDate(), daysInMonth(first.getFullYear(), first.getMonth() + 1)) - 1);
}

/** Weeks start on Monday in a browser that does not know the locale's habit. */
export function startOfWeek(date: Date, locale: string | undefined): Date {
  const known = new Intl.Locale(locale ?? navigator.language) as WeekLocale;
  const firstDay = (known.getWeekInfo?.() ?? known.weekInfo)?.firstDay ?? 1;
  return dayOf(date, -((date.getDay() + 7 - firstDay) % 7));
}

/** Always six, so that the calendar keeps its height. */
export function weeksOf(date: Date, locale: string | undefined): Date[][] {
  const start = startOfWeek(dayOf(date, 1 - date.getDate()), locale);
  return Array.from({ length: 6 }, (_, week) =>
    Array.from({ length: 7 }, (_, day) => dayOf(start, week * 7 + day)),
  );
}
