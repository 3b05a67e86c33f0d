/**
 * An entry named `<row>.~row` says that the row is there, though none of its fields may have sent anything. A field's
 * component renders one for the row whose path it gets in the prop of this name.
 */
export const ROW_MARK = '~row';
