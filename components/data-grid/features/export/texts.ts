// Model-translated.
export const texts = {
  de: {
    'The export': 'Der Export',
    CSV: 'CSV',
    Excel: 'Excel',
    Export: 'Exportieren',
    Exporting: 'Export läuft',
    'Selected rows as CSV': 'Ausgewählte Zeilen als CSV',
    'Selected rows for Excel': 'Ausgewählte Zeilen für Excel',
    'The export failed': 'Der Export ist fehlgeschlagen',
    'This page as CSV': 'Diese Seite als CSV',
    'This page for Excel': 'Diese Seite für Excel',
  },
  'zh-Hans': {
    'The export': '导出内容',
    CSV: 'CSV',
    Excel: 'Excel',
    Export: '导出',
    Exporting: '正在导出',
    'Selected rows as CSV': '所选行（CSV）',
    'Selected rows for Excel': '所选行（Excel）',
    'The export failed': '导出失败',
    'This page as CSV': '本页导出为 CSV',
    'This page for Excel': '本页导出为 Excel',
  },
};
