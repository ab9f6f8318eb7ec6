// How surprising a word is, in bits, as Chinese, Japanese or Korean. Each of their encodings keeps its
// everyday characters in one range of codes, and the commonest of those are listed here.
import { ASCII_COST, IMPOSSIBLE } from './alphabets.js';

export interface Ideographs {
  encoding: string;
  /** How rare such files are. */
  rarity: number;
  common: string;
  /** The first and last code of the everyday characters. */
  everyday: [number, number];
  /** The least second byte that these have. */
  leastTrail: number;
  hasKana?: boolean;
}

/** Written alike in China, Taiwan and, mostly, Japan. They favour what tables hold: names, places and amounts. */
const HAN =
  '的一是不了在人有我他中大上下来到和地也子出要以可年月日生自用成方行多之家小心前所面定法本分其主理起高工部' +
  '名文字件目表式系列作使能入加合同全公司市省京北南西海山川江河州林田村城新安平金水木民男女性姓王李黄周' +
  '量品格价价期号度位数值第二三四五十百千万元商物料手口代任何指示符未或者如果此取失效存程序建除更正明信息内外科教育事通道利特斯拉克里德尼亚巴';
const SIMPLIFIED =
  '这个们为国说时会对发后过学经动现开关无间长东车电机务业产区县广门问题项类别码编单总额价销设计输错误选标语态称张刘陈杨赵吴孙龄苏圳岛尔兰马罗备注库户员货';
const TRADITIONAL =
  '這個們為國說時會對發後過學經動現開關無間長東車電機務業產區縣廣門問題項類別碼編單總額價銷設計輸錯誤選標語態稱張劉陳楊黃吳齡臺台灣雄桃園竹島爾蘭馬羅備註庫戶員貨數號檔資訊來亞鄉鎮路';
const JAPANESE =
  '国会時間長東電業産区県都府町阪神奈福岡島崎野井藤佐鈴橋渡辺伊松原宮古屋社員番号氏住齢別単価額計売円個類語設変無表込書読場所開発対応報終了';
const KOREAN =
  '이다는의에을를하가지고로한서기사은도리수자시대어인정일스아나니부상적으전해구제보주들있라그성과만소장요동용여면원공국화비경' +
  '문없습합명연세트위계무치신마유모드개선조오중관미우내방실회파분업산교학행음된할식류입력값번호름김박최강윤임영민진현준희철' +
  '울천광남북포군읍주품격량금액날짜년월별단재데터크프르코타카바레디키노표설작출목형종안양반체결버션함않되메베토티';

export const IDEOGRAPHS: Ideographs[] = [
  { encoding: 'gbk', rarity: 7, common: HAN + SIMPLIFIED, everyday: [0xb0a1, 0xd7f9], leastTrail: 0xa1 },
  {
    encoding: 'shift_jis',
    rarity: 7,
    common: HAN + JAPANESE,
    everyday: [0x889f, 0x9872],
    leastTrail: 0,
    hasKana: true,
  },
  { encoding: 'big5', rarity: 8, common: HAN + TRADITIONAL, everyday: [0xa440, 0xc67e], leastTrail: 0 },
  { encoding: 'euc-kr', rarity: 8, common: KOREAN, everyday: [0xb0a1, 0xc8fe], leastTrail: 0xa1 },
  {
    encoding: 'euc-jp',
    rarity: 12,
    common: HAN + JAPANESE,
    everyday: [0xb0a1, 0xcfd3],
    leastTrail: 0xa1,
    hasKana: true,
  },
];

const NARROW_KANA = /[\uff61-\uff9f]/;

function costOfCharacter(character: string, code: number, script: Ideographs): number {
  const { common, everyday, leastTrail, hasKana } = script;
  if (common.includes(character)) return 8.5;
  if (code >= everyday[0] && code <= everyday[1] && (code & 0xff) >= leastTrail) return 13;
  if (/[\u3041-\u30fc]/.test(character)) return hasKana ? 7.5 : 18;
  if (/[\u3000-\u3002「」『』【】《》“”（），：；！？０-９～－]/.test(character)) return 9;
  if (NARROW_KANA.test(character)) return /[ｱ-ﾟｰｯｬ-ｮ]/.test(character) ? 6.5 : 11;
  return /[\x80-\x9f\ue000-\uf8ff\ufffd]/.test(character) ? IMPOSSIBLE : 18;
}

/** `word` is what `bytes` are in this encoding. */
export function costInIdeographs(word: string, bytes: Uint8Array, script: Ideographs): number {
  // Latin letters seldom touch these characters, narrow kana seldom stand alone, and a mark
  // for voicing follows only some kana.
  let cost = (word.match(/[a-z](?=[^\0-\x7f])|[^\0-\x7f](?=[a-z])/gi)?.length ?? 0) * 3;
  cost +=
    (word.match(/(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|[ｦ-ﾟ](?=[\u4e00-\u9fff])|[\u4e00-\u9fff](?=[ｦ-ﾟ])/g)?.length ??
      0) * 6;
  if (/^[^ｦ-ﾟ]*[｡-ﾟ][^ｦ-ﾟ]*$/.test(word)) cost += 6;
  let at = 0;
  for (const character of word) {
    if (character < '\x80') cost += ASCII_COST;
    else cost += costOfCharacter(character, bytes[at] * 256 + bytes[at + 1], script);
    at += character < '\x80' || (script.encoding === 'shift_jis' && NARROW_KANA.test(character)) ? 1 : 2;
  }
  return cost;
}
