const LABEL_LIKE =
  /(^|[^a-z])(id|year|zip|code|port)$|[a-z](Id|ID|Year|Zip|Code)$|^(ID|Id|YEAR|Year|Zip)$|[ _](ID|Id|Year|Code)$/;

/** Whether a field's numbers are names, not amounts: nobody writes the year 2,024. */
export const isLabelLike = (name: string | undefined, idProperty: string | undefined): boolean =>
  name === idProperty || LABEL_LIKE.test(name ?? '');
