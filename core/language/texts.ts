/** One text, or one for each plural category of the language. */
export type Translation = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

/** Translations by their English text. */
export type LanguageTexts = Readonly<Record<string, Translation>>;
