/** An entry named `<row>.~row` says that the row is there, though none of its fields may have sent anything. */
export const ROW_MARK = '~row';
