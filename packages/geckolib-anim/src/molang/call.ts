/** The evaluated arguments of a call. One object is reused for all calls. */
export class Call {
  a = 0;
  b = 0;
  c = 0;
  d = 0;
  count = 0;
}
