// What each of Windows' code pages is used to write.

export interface CodePage {
  readonly name: string;
  /** Latin letters stand among ASCII ones, another alphabet's stand apart, and a character takes two bytes. */
  readonly script: 'latin' | 'alphabet' | 'characters';
  /** How surprising it is to meet, in bits. It settles a draw. */
  readonly rarity: number;
  /** For each language, the letters beyond ASCII, the commonest first. */
  readonly languages: readonly string[];
  /** The first and last code of the characters that its standard counts as in everyday use. */
  readonly everyday?: readonly [first: number, last: number];
}

const SIMPLIFIED =
  '的我你是了一不在有好这人他个们来么上到大就要去说没看吗中为会也能可以啊下家都还那得吧子出时对想地过和什里小天多自生服' +
  '务器玩游戏点用后开怎起呢谢把给道知发做现很真行请欢迎加入再见打快走死等谁哈嗯哦只新回名文本件无法';
const TRADITIONAL =
  '的我你是了一不在有好這人他個們來麼上到大就要去說沒看嗎中為會也能可以啊下家都還那得吧子出時對想地過和什裡小天多自生伺' +
  '服器玩遊戲點用後開怎起呢謝把給道知發做現很真行請歡迎加入再見打快走死等誰哈嗯喔只新回名文本件無法';
const KOREAN =
  'ㅋ이다는요하ㅎ가에을ㅇ고지의니로기서를어한은나도사리아자시수해있스그습대게인으일만정들제보합주거세마면라안없여전내상부것적구우네' +
  '할용장오까야않입소문성드했트와과원동러저신개무치미화뭐버비위되터된계중음경연모실었선데래유파재회조방공진식각때분말임간설' +
  '발레생관명많알잘님좀왜누금같바크프행려작속물더히영던르력운단본감녕환접플규칙함집친예응넵좋못건될름록호표' +
  'ㅠㅜㄱㄴㄷㅅㅂ';
const JAPANESE =
  'のいしすまでんなたーにはてとかをるがンりれうっもこルトらスせさあイくだきよどおラリクッけねやつちプそドバフみわシタァえ' +
  'ロレめアサマグコジパブょメテムデカオへほばごじずゃキダチナィ人日見行大今出入中何';

export const CODE_PAGES: readonly CodePage[] = [
  {
    name: 'windows-1252',
    script: 'latin',
    rarity: 0,
    // French, German, Spanish, Portuguese, Italian, Swedish and Finnish, Danish and Norwegian, Dutch, Icelandic.
    languages: [
      'éèàêçôîûùâïëœ',
      'üäöß',
      'óíáéñúü',
      'ãçáéíóêúõâàôºª',
      'èàòùéì',
      'äöåé',
      'åøæé',
      'ëéïèöüó',
      'ðáíóþæúöýé',
    ],
  },
  {
    name: 'windows-1250',
    script: 'latin',
    rarity: 4,
    // Polish, Czech, Slovak, Hungarian, Romanian, Croatian and Slovene.
    languages: ['łężąóśćńź', 'íáěéřýžčšůúňťďó', 'áíýčžéúšťľóôňäďĺŕ', 'áéóöőíüúű', 'ăţşîâ', 'čšžćđ'],
  },
  { name: 'windows-1254', script: 'latin', rarity: 4, languages: ['ıüşçğöİâî'] },
  { name: 'windows-1257', script: 'latin', rarity: 7, languages: ['ėšųįžąūčę', 'āēīšūņļžģķč', 'äõüöšž'] },
  {
    name: 'windows-1251',
    script: 'alphabet',
    rarity: 2,
    // Russian and Bulgarian, Ukrainian and Belarusian, Serbian and Macedonian.
    languages: [
      'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё',
      'оаніивтреклсдумпяязбгчьйхжцшюєїщфыўэёґ',
      'аиоенрстјувдкмплзгбчшцћњжљхфђџќѓѕ',
    ],
  },
  { name: 'windows-1253', script: 'alphabet', rarity: 5, languages: ['ατοενιρσπκμηυςλίάόέδγήωχύθφώβξζψϊΐϋ'] },
  { name: 'windows-1255', script: 'alphabet', rarity: 6, languages: ['יוהלתארמבנשעםדקחכפסןגטצזךףץ'] },
  { name: 'windows-1256', script: 'alphabet', rarity: 6, languages: ['اليمونرتبدعهةسفكقأحجصشخطإزکذىضثغئءآظؤپگچژ'] },
  {
    name: 'windows-874',
    script: 'alphabet',
    rarity: 6,
    languages: ['านร่อกเม้งัยลวดีทสิตไบะคแปหขพใจชืูุำ็์โถผซึษธศฟณภญฉฝๆฮ๊๋ฐฎฏฤฑฒฬฯฆฌ'],
  },
  // GBK is the only one of these with accented letters, which it has for pinyin.
  { name: 'gbk', script: 'characters', rarity: 2, languages: [`${SIMPLIFIED}éèüáà`], everyday: [0xb0a1, 0xd7f9] },
  { name: 'big5', script: 'characters', rarity: 3, languages: [TRADITIONAL], everyday: [0xa440, 0xc67e] },
  { name: 'cp949', script: 'characters', rarity: 3, languages: [KOREAN], everyday: [0xb0a1, 0xc8fe] },
  { name: 'shift_jis', script: 'characters', rarity: 3, languages: [JAPANESE], everyday: [0x829f, 0x9872] },
];
