// Model-translated.
export const texts = {
  de: {
    'A new row would be hidden. Clear the filters first.':
      'Eine neue Zeile wäre ausgeblendet. Entfernen Sie zuerst die Filter.',
    'Not saved. {cause}': 'Nicht gespeichert. {cause}',
    Redo: 'Wiederholen',
    Redone: 'Wiederholt',
    'Rows deleted: {count}': 'Gelöschte Zeilen: {count}',
    'Rows that are not shown were changed: {count}': 'Nicht angezeigte Zeilen wurden geändert: {count}',
    'Rows that are not shown would be changed: {count}': 'Nicht angezeigte Zeilen würden geändert: {count}',
    'Rows that the filter hides would be deleted too: {count}':
      'Vom Filter ausgeblendete Zeilen würden ebenfalls gelöscht: {count}',
    Save: 'Speichern',
    'Save or cancel your changes first.': 'Speichern oder verwerfen Sie zuerst Ihre Änderungen.',
    Saved: 'Gespeichert',
    'Selected rows that are hidden were not deleted: {count}':
      'Ausgewählte, aber ausgeblendete Zeilen wurden nicht gelöscht: {count}',
    'Some of the rows have been added or removed since, and were left as they are.':
      'Einige Zeilen wurden seitdem hinzugefügt oder entfernt und bleiben unverändert.',
    'The row is no longer shown. Its changes are kept.':
      'Die Zeile wird nicht mehr angezeigt. Die Änderungen bleiben erhalten.',
    Undo: 'Rückgängig',
    Undone: 'Rückgängig gemacht',
  },
  'zh-Hans': {
    'A new row would be hidden. Clear the filters first.': '新行将被隐藏，请先清除筛选。',
    'Not saved. {cause}': '未保存。{cause}',
    Redo: '重做',
    Redone: '已重做',
    'Rows deleted: {count}': '已删除 {count} 行',
    'Rows that are not shown were changed: {count}': '已更改未显示的行：{count}',
    'Rows that are not shown would be changed: {count}': '将更改未显示的行：{count}',
    'Rows that the filter hides would be deleted too: {count}': '被筛选隐藏的行也将被删除：{count}',
    Save: '保存',
    'Save or cancel your changes first.': '请先保存或取消更改。',
    Saved: '已保存',
    'Selected rows that are hidden were not deleted: {count}': '已选但被隐藏的行未被删除：{count}',
    'Some of the rows have been added or removed since, and were left as they are.':
      '部分行此后已被添加或移除，这些行保持不变。',
    'The row is no longer shown. Its changes are kept.': '该行已不再显示，其更改已保留。',
    Undo: '撤销',
    Undone: '已撤销',
  },
};
