// Model-translated.
export const texts = {
  de: {
    'At the start': 'Am Anfang',
    'Clear sort': 'Sortierung aufheben',
    'Hide column': 'Spalte ausblenden',
    'Menu of {column}': 'Menü für {column}',
    'Not pinned': 'Nicht fixiert',
    Pin: 'Fixieren',
    'Sort ascending': 'Aufsteigend sortieren',
    'Sort descending': 'Absteigend sortieren',
  },
  'zh-Hans': {
    'At the start': '开头',
    'Clear sort': '取消排序',
    'Hide column': '隐藏列',
    'Menu of {column}': '{column}的菜单',
    'Not pinned': '不固定',
    Pin: '固定',
    'Sort ascending': '升序排序',
    'Sort descending': '降序排序',
  },
};
