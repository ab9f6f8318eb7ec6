// Model-translated.
export const texts = {
  de: {
    '{column} is column {position} of {count}': '{column} ist Spalte {position} von {count}',
    '{column} is {width} pixels wide': '{column} ist {width} Pixel breit',
  },
  'zh-Hans': {
    '{column} is column {position} of {count}': '{column}是第 {position} 列，共 {count} 列',
    '{column} is {width} pixels wide': '{column}的宽度为 {width} 像素',
  },
};
