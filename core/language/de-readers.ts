// What the readers of files and the limits say, in German, model-translated.
import type { LanguageTexts } from './texts.js';

export const ofReaders: LanguageTexts = {
  '"{selector}" is not a selector that the xml reader knows.':
    '„{selector}“ ist kein Selektor, den der XML-Reader kennt.',
  'A note below the table was left out: "{text}".':
    'Eine Anmerkung unter der Tabelle wurde ausgelassen: „{text}“.',
  'A row at the end ("{text}") may be a note. It was loaded as a record.':
    'Eine Zeile am Ende („{text}“) könnte eine Anmerkung sein. Sie wurde als Datensatz geladen.',
  'A value on line {line} has a quote with no partner, and was read as it is written.':
    'Ein Wert in Zeile {line} enthält ein einzelnes Anführungszeichen und wurde unverändert übernommen.',
  'Expected rows, but the reply is only {value}.':
    'Erwartet wurden Zeilen, aber die Antwort ist nur {value}.',
  'Expected {expected} but got an HTML page titled "{title}". You may need to sign in, or the address may be wrong.':
    'Statt {expected} kam eine HTML-Seite mit dem Titel „{title}“. Vielleicht müssen Sie sich anmelden, oder die Adresse ist falsch.',
  'Expected {expected} but got an HTML page. You may need to sign in, or the address may be wrong.':
    'Statt {expected} kam eine HTML-Seite. Vielleicht müssen Sie sich anmelden, oder die Adresse ist falsch.',
  'Formulas with no saved value were read as empty: {count}, the first in {address}. Open the workbook in a spreadsheet and save it again.':
    'Formeln ohne gespeicherten Wert wurden als leer gelesen: {count}, die erste in {address}. Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation, und speichern Sie sie erneut.',
  'In memory, the data': 'Der Datenbestand im Speicher',
  'Line {line} ("{text}") was taken as the header. If it is not, set reader.headerLine.':
    'Zeile {line} („{text}“) wurde als Kopfzeile verwendet. Falls das nicht stimmt, wählen Sie die Kopfzeile (reader.headerLine).',
  'Only the sheet "{sheet}" was read. These have data too: {sheets}.':
    'Nur das Blatt „{sheet}“ wurde gelesen. Auch diese enthalten Daten: {sheets}.',
  'Part of the text was read as UTF-8, and part as {encoding}.':
    'Ein Teil des Texts wurde als UTF-8 gelesen, ein Teil als {encoding}.',
  'The Arrow file is big-endian, which cannot be read.':
    'Die Arrow-Datei ist im Big-Endian-Format, das nicht gelesen werden kann.',
  'The Arrow stream has no end marker, so it may have been cut short.':
    'Der Arrow-Datenstrom hat keine Endmarke und ist daher vielleicht unvollständig.',
  'The Parquet file is encrypted.': 'Die Parquet-Datei ist verschlüsselt.',
  'The Parquet file uses the encoding {encoding}, which cannot be read.':
    'Die Parquet-Datei verwendet die Kodierung {encoding}, die nicht gelesen werden kann.',
  'The column "{name}" has numbers in quotes, which stay text. Declare it as a number field.':
    'Die Spalte „{name}“ enthält Zahlen in Anführungszeichen, die Text bleiben. Deklarieren Sie sie als Zahlenfeld.',
  'The column "{name}" has numbers stored as text, such as "{value}", which stay text. Declare it as a number or a string field.':
    'Die Spalte „{name}“ enthält als Text gespeicherte Zahlen wie „{value}“, die Text bleiben. Deklarieren Sie sie als Zahlen- oder Textfeld.',
  'The column "{name}" was left as it is written: "{value}" may have a decimal sign or a thousands separator. Set reader.locale.':
    'Die Spalte „{name}“ wurde unverändert übernommen: „{value}“ kann ein Dezimal- oder ein Tausendertrennzeichen enthalten. Setzen Sie das Gebietsschema (reader.locale).',
  'The column "{name}" was left as it is written: "{value}" may have the day or the month first. Set reader.locale or reader.dateFormat.':
    'Die Spalte „{name}“ wurde unverändert übernommen: „{value}“ kann mit dem Tag oder mit dem Monat beginnen. Setzen Sie das Gebietsschema (reader.locale) oder reader.dateFormat.',
  'The column "{name}" was left as it is written: some dates have the day first and some the month. Set reader.dateFormat.':
    'Die Spalte „{name}“ wurde unverändert übernommen: Manche Datumsangaben beginnen mit dem Tag, andere mit dem Monat. Setzen Sie reader.dateFormat.',
  'The column "{name}" was left as it is written: {value} may be a date. If so, declare it as a date field.':
    'Die Spalte „{name}“ wurde unverändert übernommen: {value} könnte ein Datum sein. Deklarieren Sie sie in diesem Fall als Datumsfeld.',
  'The data': 'Der Datenbestand',
  'The data is not text. Use CSV, JSON, XML, xlsx, Parquet or Arrow.':
    'Die Daten sind kein Text. Verwenden Sie CSV, JSON, XML, xlsx, Parquet oder Arrow.',
  'The data is not valid CSV: a quoted value on line {line} has text after its closing quote.':
    'Die Daten sind kein gültiges CSV: In Zeile {line} folgt Text auf das schließende Anführungszeichen eines Werts.',
  'The data is not valid CSV: a quoted value on line {line} is never closed.':
    'Die Daten sind kein gültiges CSV: Ein Anführungszeichen in Zeile {line} wird nie geschlossen.',
  "The data is not valid JSON: invalid character '{character}' at line {line}, column {column}.":
    'Die Daten sind kein gültiges JSON: ungültiges Zeichen „{character}“ in Zeile {line}, Spalte {column}.',
  'The data is not valid JSON: invalid end of input at line {line}, column {column}.':
    'Die Daten sind kein gültiges JSON: unerwartetes Ende in Zeile {line}, Spalte {column}.',
  'The data is not valid XML: {cause} on line {line}.':
    'Die Daten sind kein gültiges XML: {cause} in Zeile {line}.',
  'The data is not valid XML: {cause}.': 'Die Daten sind kein gültiges XML: {cause}.',
  'The data was read as one row. If the rows are in {lists}, set reader.rootProperty.':
    'Die Daten wurden als eine Zeile gelesen. Falls die Zeilen in {lists} stehen, setzen Sie reader.rootProperty.',
  'The file': 'Die Datei',
  'The file could not be read. It may be a folder, or have been moved or changed since it was chosen.':
    'Die Datei konnte nicht gelesen werden. Vielleicht ist sie ein Ordner, oder sie wurde nach der Auswahl verschoben oder geändert.',
  'The file could not be read: {reason}': 'Die Datei konnte nicht gelesen werden: {reason}',
  'The file is compressed with {codec}, which cannot be read. Save it with Snappy, gzip or Zstandard.':
    'Die Datei ist mit {codec} komprimiert und kann nicht gelesen werden. Speichern Sie sie mit Snappy, gzip oder Zstandard.',
  'The file is empty.': 'Die Datei ist leer.',
  'The file is not an xlsx workbook.': 'Die Datei ist keine xlsx-Arbeitsmappe.',
  'The file is xlsb or OpenDocument. Save it as xlsx or CSV.':
    'Die Datei ist im xlsb- oder OpenDocument-Format. Speichern Sie sie als xlsx oder CSV.',
  'The file seems to have no header, so its first row ("{text}") was loaded as a record. If that is the header, set reader.headerLine to {line}.':
    'Die Datei hat anscheinend keine Kopfzeile, daher wurde ihre erste Zeile („{text}“) als Datensatz geladen. Falls das die Kopfzeile ist, setzen Sie reader.headerLine auf {line}.',
  'The first row looks like units or a second header ("{text}" in the column "{name}"). It was loaded as a record.':
    'Die erste Zeile sieht nach Einheiten oder einer zweiten Kopfzeile aus („{text}“ in der Spalte „{name}“). Sie wurde als Datensatz geladen.',
  'The gzip file holds another gzip file.': 'Die gzip-Datei enthält eine weitere gzip-Datei.',
  'The gzip file is damaged or cut short, or is several gzip files joined together.':
    'Die gzip-Datei ist beschädigt, unvollständig oder aus mehreren gzip-Dateien zusammengesetzt.',
  'The header has one name fewer than the rows have values. The first column was left unnamed.':
    'Die Kopfzeile hat einen Namen weniger, als die Zeilen Werte haben. Die erste Spalte bleibt ohne Namen.',
  'The last row looks like a total. It was loaded as a record.':
    'Die letzte Zeile sieht nach einer Summe aus. Sie wurde als Datensatz geladen.',
  'The number in the merged cell {address} was given to each of its rows, so a total counts it more than once.':
    'Die Zahl in der verbundenen Zelle {address} wurde in jede ihrer Zeilen übernommen. Eine Summe zählt sie daher mehrfach.',
  'The range': 'Der Bereich',
  "The reader's transform failed: {reason}":
    'Die Funktion „transform“ des Readers ist fehlgeschlagen: {reason}',
  'The reply from {url}': 'Die Antwort von {url}',
  'The reply has no "{root}". Its keys are: {keys}. Set reader.rootProperty.':
    'Die Antwort enthält kein „{root}“. Ihre Schlüssel sind: {keys}. Setzen Sie reader.rootProperty.',
  'The reply has no "{root}". Set reader.rootProperty.':
    'Die Antwort enthält kein „{root}“. Setzen Sie reader.rootProperty.',
  'The reply has several lists: {lists}. Set reader.rootProperty.':
    'Die Antwort enthält mehrere Listen: {lists}. Setzen Sie reader.rootProperty.',
  'The rows were taken from "{root}". To take {lists}, set reader.rootProperty.':
    'Die Zeilen stammen aus „{root}“. Um {lists} zu verwenden, setzen Sie reader.rootProperty.',
  'The sheet "{sheet}" is empty.': 'Das Blatt „{sheet}“ ist leer.',
  'The text was read as {encoding}, which may be wrong. If "{text}" looks garbled, set reader.encoding.':
    'Der Text wurde als {encoding} gelesen, was falsch sein kann. Falls „{text}“ verstümmelt aussieht, wählen Sie die Kodierung (reader.encoding).',
  'The workbook is damaged or cut short.': 'Die Arbeitsmappe ist beschädigt oder unvollständig.',
  'The workbook is damaged: it unpacks to more than it declares.':
    'Die Arbeitsmappe ist beschädigt: Entpackt ist sie größer als angegeben.',
  'The workbook is empty.': 'Die Arbeitsmappe ist leer.',
  'The workbook is encrypted. Save a copy without a password.':
    'Die Arbeitsmappe ist verschlüsselt. Speichern Sie eine Kopie ohne Kennwort.',
  'The workbook is in the old xls format. Save it as xlsx or CSV.':
    'Die Arbeitsmappe hat das alte xls-Format. Speichern Sie sie als xlsx oder CSV.',
  'The xml reader found no rows. It needs "record", the element of each row.':
    'Der XML-Reader hat keine Zeilen gefunden. Er braucht „record“, das Element jeder Zeile.',
  'The zip file is not an xlsx workbook. Unpack it, and open a file from it.':
    'Die ZIP-Datei ist keine xlsx-Arbeitsmappe. Entpacken Sie sie, und öffnen Sie eine Datei daraus.',
  'The {format} file is damaged or cut short.': 'Die {format}-Datei ist beschädigt oder unvollständig.',
  'There is no encoding "{encoding}".': 'Die Kodierung „{encoding}“ gibt es nicht.',
  'There is no line {line} to take the header from.':
    'Es gibt keine Zeile {line}, die als Kopfzeile dienen könnte.',
  'There is no sheet "{sheet}". The sheets are: {sheets}.':
    'Es gibt kein Blatt „{sheet}“. Die Blätter sind: {sheets}.',
  'This format needs {file}, which could not be loaded. Put it beside {build}.':
    'Dieses Format braucht {file}, das nicht geladen werden konnte. Legen Sie die Datei neben {build} ab.',
  'Unpacked, the file': 'Die entpackte Datei',
  bytes: 'Byte',
  cells: 'Zellen',
  characters: 'Zeichen',
  columns: 'Spalten',
  'levels of nesting': 'Verschachtelungsebenen',
  'reader.locale takes a tag such as "de-DE", not "{locale}".':
    'reader.locale erwartet ein Kürzel wie „de-DE“, nicht „{locale}“.',
  rows: 'Zeilen',
  '{count} lines of notes below the table were left out, from "{text}" on.':
    '{count} Zeilen mit Anmerkungen unter der Tabelle wurden ausgelassen, beginnend mit „{text}“.',
  '{subject} has more than {most} {unit}, the most that limits.{name} allows.':
    '{subject} hat mehr als {most} {unit}. Mehr lässt limits.{name} nicht zu.',
};
