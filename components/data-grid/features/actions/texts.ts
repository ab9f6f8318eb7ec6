// Model-translated.
export const texts = {
  de: {
    Actions: 'Aktionen',
  },
  'zh-Hans': {
    Actions: '操作',
  },
};
