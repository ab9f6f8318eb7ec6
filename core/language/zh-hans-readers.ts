// What the readers of files and the limits say, in Simplified Chinese, model-translated.
import type { LanguageTexts } from './texts.js';

export const ofReaders: LanguageTexts = {
  '"{selector}" is not a selector that the xml reader knows.': 'XML 读取器无法识别选择器“{selector}”。',
  'A note below the table was left out: "{text}".': '已略去表格下方的一条注释：“{text}”。',
  'A row at the end ("{text}") may be a note. It was loaded as a record.':
    '末尾的一行（“{text}”）可能是注释。已作为记录加载。',
  'A value on line {line} has a quote with no partner, and was read as it is written.':
    '第 {line} 行的某个值含有不成对的引号，已按原样读取。',
  'Expected rows, but the reply is only {value}.': '应为数据行，但响应只有 {value}。',
  'Expected {expected} but got an HTML page titled "{title}". You may need to sign in, or the address may be wrong.':
    '应为 {expected}，但收到了标题为“{title}”的 HTML 页面。可能需要登录，或地址有误。',
  'Expected {expected} but got an HTML page. You may need to sign in, or the address may be wrong.':
    '应为 {expected}，但收到了 HTML 页面。可能需要登录，或地址有误。',
  'Formulas with no saved value were read as empty: {count}, the first in {address}. Open the workbook in a spreadsheet and save it again.':
    '有 {count} 个公式没有保存的值，已读取为空，第一个位于 {address}。请在电子表格软件中打开工作簿并重新保存。',
  'In memory, the data': '内存中的数据',
  'Line {line} ("{text}") was taken as the header. If it is not, set reader.headerLine.':
    '第 {line} 行（“{text}”）已用作表头。如果不对，请指定表头（reader.headerLine）。',
  'Only the sheet "{sheet}" was read. These have data too: {sheets}.':
    '只读取了工作表“{sheet}”。以下工作表也有数据：{sheets}。',
  'Part of the text was read as UTF-8, and part as {encoding}.':
    '文本的一部分按 UTF-8 读取，另一部分按 {encoding} 读取。',
  'The Arrow file is big-endian, which cannot be read.': '该 Arrow 文件采用大端字节序，无法读取。',
  'The Arrow stream has no end marker, so it may have been cut short.':
    'Arrow 数据流没有结束标记，可能不完整。',
  'The Parquet file is encrypted.': '该 Parquet 文件已加密。',
  'The Parquet file uses the encoding {encoding}, which cannot be read.':
    '该 Parquet 文件使用了 {encoding} 编码，无法读取。',
  'The column "{name}" has numbers in quotes, which stay text. Declare it as a number field.':
    '列“{name}”中的数字带有引号，仍作为文本。请将其声明为数字字段。',
  'The column "{name}" has numbers stored as text, such as "{value}", which stay text. Declare it as a number or a string field.':
    '列“{name}”中有以文本形式存储的数字（如“{value}”），仍作为文本。请将其声明为数字或字符串字段。',
  'The column "{name}" was left as it is written: "{value}" may have a decimal sign or a thousands separator. Set reader.locale.':
    '列“{name}”已按原样保留：“{value}”中的符号可能是小数点，也可能是千位分隔符。请指定区域设置（reader.locale）。',
  'The column "{name}" was left as it is written: "{value}" may have the day or the month first. Set reader.locale or reader.dateFormat.':
    '列“{name}”已按原样保留：“{value}”可能是日在前，也可能是月在前。请指定区域设置（reader.locale）或 reader.dateFormat。',
  'The column "{name}" was left as it is written: some dates have the day first and some the month. Set reader.dateFormat.':
    '列“{name}”已按原样保留：有些日期是日在前，有些是月在前。请设置 reader.dateFormat。',
  'The column "{name}" was left as it is written: {value} may be a date. If so, declare it as a date field.':
    '列“{name}”已按原样保留：{value} 可能是日期。如果是，请将其声明为日期字段。',
  'The data': '数据',
  'The data is not text. Use CSV, JSON, XML, xlsx, Parquet or Arrow.':
    '数据不是文本。请使用 CSV、JSON、XML、xlsx、Parquet 或 Arrow。',
  'The data is not valid CSV: a quoted value on line {line} has text after its closing quote.':
    '数据不是有效的 CSV：第 {line} 行某个值的结束引号后还有文本。',
  'The data is not valid CSV: a quoted value on line {line} is never closed.':
    '数据不是有效的 CSV：第 {line} 行的引号没有闭合。',
  "The data is not valid JSON: invalid character '{character}' at line {line}, column {column}.":
    '数据不是有效的 JSON：第 {line} 行第 {column} 列有无效字符“{character}”。',
  'The data is not valid JSON: invalid end of input at line {line}, column {column}.':
    '数据不是有效的 JSON：在第 {line} 行第 {column} 列意外结束。',
  'The data is not valid XML: {cause} on line {line}.': '数据不是有效的 XML：第 {line} 行，{cause}。',
  'The data is not valid XML: {cause}.': '数据不是有效的 XML：{cause}。',
  'The data was read as one row. If the rows are in {lists}, set reader.rootProperty.':
    '数据被读取为一行。如果数据行在 {lists} 中，请设置 reader.rootProperty。',
  'The file': '文件',
  'The file could not be read. It may be a folder, or have been moved or changed since it was chosen.':
    '无法读取文件。它可能是文件夹，或在选择之后被移动或更改。',
  'The file could not be read: {reason}': '无法读取文件：{reason}',
  'The file is compressed with {codec}, which cannot be read. Save it with Snappy, gzip or Zstandard.':
    '文件使用 {codec} 压缩，无法读取。请改用 Snappy、gzip 或 Zstandard 保存。',
  'The file is empty.': '文件为空。',
  'The file is not an xlsx workbook.': '该文件不是 xlsx 工作簿。',
  'The file is xlsb or OpenDocument. Save it as xlsx or CSV.':
    '该文件是 xlsb 或 OpenDocument 格式。请另存为 xlsx 或 CSV。',
  'The file seems to have no header, so its first row ("{text}") was loaded as a record. If that is the header, set reader.headerLine to {line}.':
    '文件似乎没有表头，因此第一行（“{text}”）已作为记录加载。如果它是表头，请将 reader.headerLine 设为 {line}。',
  'The first row looks like units or a second header ("{text}" in the column "{name}"). It was loaded as a record.':
    '第一行看起来是单位或第二个表头（列“{name}”中的“{text}”）。已作为记录加载。',
  'The gzip file holds another gzip file.': 'gzip 文件中还包含另一个 gzip 文件。',
  'The gzip file is damaged or cut short, or is several gzip files joined together.':
    'gzip 文件已损坏、不完整，或由多个 gzip 文件拼接而成。',
  'The header has one name fewer than the rows have values. The first column was left unnamed.':
    '表头的名称比各行的值少一个。第一列未命名。',
  'The last row looks like a total. It was loaded as a record.': '最后一行看起来是合计。已作为记录加载。',
  'The number in the merged cell {address} was given to each of its rows, so a total counts it more than once.':
    '合并单元格 {address} 中的数字已填入它所跨的每一行，因此合计会重复计算。',
  'The range': '所选范围',
  "The reader's transform failed: {reason}": '读取器的 transform 失败：{reason}',
  'The reply from {url}': '来自 {url} 的响应',
  'The reply has no "{root}". Its keys are: {keys}. Set reader.rootProperty.':
    '响应中没有“{root}”。它的键为：{keys}。请设置 reader.rootProperty。',
  'The reply has no "{root}". Set reader.rootProperty.': '响应中没有“{root}”。请设置 reader.rootProperty。',
  'The reply has several lists: {lists}. Set reader.rootProperty.':
    '响应中有多个列表：{lists}。请设置 reader.rootProperty。',
  'The rows were taken from "{root}". To take {lists}, set reader.rootProperty.':
    '数据行取自“{root}”。若要使用 {lists}，请设置 reader.rootProperty。',
  'The sheet "{sheet}" is empty.': '工作表“{sheet}”为空。',
  'The text was read as {encoding}, which may be wrong. If "{text}" looks garbled, set reader.encoding.':
    '文本已按 {encoding} 读取，可能有误。如果“{text}”看起来是乱码，请指定编码（reader.encoding）。',
  'The workbook is damaged or cut short.': '工作簿已损坏或不完整。',
  'The workbook is damaged: it unpacks to more than it declares.':
    '工作簿已损坏：解压后的大小超过其声明的大小。',
  'The workbook is empty.': '工作簿为空。',
  'The workbook is encrypted. Save a copy without a password.': '工作簿已加密。请另存一份不带密码的副本。',
  'The workbook is in the old xls format. Save it as xlsx or CSV.':
    '工作簿是旧的 xls 格式。请另存为 xlsx 或 CSV。',
  'The xml reader found no rows. It needs "record", the element of each row.':
    'XML 读取器未找到数据行。需要用“record”指定每一行的元素。',
  'The zip file is not an xlsx workbook. Unpack it, and open a file from it.':
    '该 zip 文件不是 xlsx 工作簿。请先解压，再打开其中的文件。',
  'The {format} file is damaged or cut short.': '{format} 文件已损坏或不完整。',
  'There is no encoding "{encoding}".': '不存在编码“{encoding}”。',
  'There is no line {line} to take the header from.': '没有可用作表头的第 {line} 行。',
  'There is no sheet "{sheet}". The sheets are: {sheets}.': '没有工作表“{sheet}”。现有工作表：{sheets}。',
  'This format needs {file}, which could not be loaded. Put it beside {build}.':
    '此格式需要 {file}，但无法加载。请将它与 {build} 放在同一位置。',
  'Unpacked, the file': '解压后的文件',
  bytes: '字节',
  cells: '个单元格',
  characters: '个字符',
  columns: '列',
  'levels of nesting': '层嵌套',
  'reader.locale takes a tag such as "de-DE", not "{locale}".':
    'reader.locale 应为“de-DE”这样的标记，而不是“{locale}”。',
  rows: '行',
  '{count} lines of notes below the table were left out, from "{text}" on.':
    '已略去表格下方从“{text}”开始的 {count} 行注释。',
  '{subject} has more than {most} {unit}, the most that limits.{name} allows.':
    '{subject}超过了 {most} {unit}，这是 limits.{name} 允许的上限。',
};
