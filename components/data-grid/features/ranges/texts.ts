// Model-translated.
export const texts = {
  de: {
    '1 cell was not changed. {cause}': '1 Zelle wurde nicht geändert. {cause}',
    'Beyond the last row or column': 'Außerhalb der letzten Zeile oder Spalte',
    'Cannot be edited': 'Kann nicht bearbeitet werden',
    'Cells changed: {written}': 'Geänderte Zellen: {written}',
    Copied: 'Kopiert',
    'Nothing was changed: the limit is {limit} cells at a time.':
      'Nichts wurde geändert: Höchstens {limit} Zellen sind auf einmal möglich.',
    'The row is not loaded': 'Die Zeile ist nicht geladen',
    'The rows are loaded now. Copy them again.':
      'Die Zeilen sind jetzt geladen. Kopieren Sie sie noch einmal.',
    '{count} cells were not changed. {cause}': '{count} Zellen wurden nicht geändert. {cause}',
    '{rows} by {columns} cells selected': '{rows} mal {columns} Zellen ausgewählt',
  },
  'zh-Hans': {
    '1 cell was not changed. {cause}': '1 个单元格未更改。{cause}',
    'Beyond the last row or column': '超出最后一行或最后一列',
    'Cannot be edited': '不可编辑',
    'Cells changed: {written}': '已更改 {written} 个单元格',
    Copied: '已复制',
    'Nothing was changed: the limit is {limit} cells at a time.': '未作更改：一次最多 {limit} 个单元格。',
    'The row is not loaded': '该行尚未加载',
    'The rows are loaded now. Copy them again.': '这些行已加载，请再次复制。',
    '{count} cells were not changed. {cause}': '{count} 个单元格未更改。{cause}',
    '{rows} by {columns} cells selected': '已选择 {rows} 行 {columns} 列单元格',
  },
};
