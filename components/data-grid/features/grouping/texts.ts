// Model-translated.
export const texts = {
  de: {
    '({count} on this page)': '({count} auf dieser Seite)',
    '({count} so far)': '(bisher {count})',
    'Clear grouping': 'Gruppierung aufheben',
    Day: 'Tag',
    'Group by period': 'Nach Zeitraum gruppieren',
    'Group by this column': 'Nach dieser Spalte gruppieren',
    'So far:': 'Bisher:',
    'This page:': 'Diese Seite:',
    'Total of this page': 'Summe dieser Seite',
    'Total so far': 'Bisherige Summe',
  },
  'zh-Hans': {
    '({count} on this page)': '（本页 {count} 条）',
    '({count} so far)': '（目前 {count} 条）',
    'Clear grouping': '取消分组',
    Day: '日',
    'Group by period': '按时间段分组',
    'Group by this column': '按此列分组',
    'So far:': '目前：',
    'This page:': '本页：',
    'Total of this page': '本页合计',
    'Total so far': '目前合计',
  },
};
