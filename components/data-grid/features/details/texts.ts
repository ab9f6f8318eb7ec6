// Model-translated.
export const texts = {
  de: {
    Details: 'Details',
  },
  'zh-Hans': {
    Details: '详情',
  },
};
