// Model-translated.
export const texts = {
  de: {
    'Discard your changes and open {name}?': 'Änderungen verwerfen und {name} öffnen?',
    'Drop one file at a time.': 'Legen Sie jeweils nur eine Datei ab.',
    'Open file…': 'Datei öffnen…',
    'or drop a CSV, JSON or XML file here': 'oder eine CSV-, JSON- oder XML-Datei hier ablegen',
    '{name}: 1 row': '{name}: 1 Zeile',
    '{name}: {count} rows': '{name}: {count} Zeilen',
  },
  'zh-Hans': {
    'Discard your changes and open {name}?': '要放弃更改并打开 {name} 吗？',
    'Drop one file at a time.': '一次只能拖入一个文件。',
    'Open file…': '打开文件…',
    'or drop a CSV, JSON or XML file here': '或将 CSV、JSON 或 XML 文件拖到此处',
    '{name}: 1 row': '{name}：1 行',
    '{name}: {count} rows': '{name}：{count} 行',
  },
};
