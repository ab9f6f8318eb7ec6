// Model-translated.
export const texts = {
  de: {
    '({count} on this page)': '({count} auf dieser Seite)',
    'Clear grouping': 'Gruppierung aufheben',
    Day: 'Tag',
    'Group by period': 'Nach Zeitraum gruppieren',
    'Group by this column': 'Nach dieser Spalte gruppieren',
    'This page:': 'Diese Seite:',
    'Total of this page': 'Summe dieser Seite',
  },
  'zh-Hans': {
    '({count} on this page)': '（本页 {count} 条）',
    'Clear grouping': '取消分组',
    Day: '日',
    'Group by period': '按时间段分组',
    'Group by this column': '按此列分组',
    'This page:': '本页：',
    'Total of this page': '本页合计',
  },
};
