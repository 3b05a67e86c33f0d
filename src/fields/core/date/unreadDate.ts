/** What is submitted for a date input that holds no day, for which a browser would send an empty text. */
export const UNREAD_DATE = '0000-00-00';
