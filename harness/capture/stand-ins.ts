// Takes subscribers' identifiers and key material out of text.

const MASKED_KEY = '[masked key]';
/** Not after a letter, unless that ends a percent-escape. */
const START = '(?<![A-Za-z](?<!%[\\dA-Fa-f]{2}))';
const TYPES = 'imsi|suci|nai|gci|gli|msisdn|extid|extgroupid|imeisv|imei|mac|eui|impi|impu|5g-guti|ipv4|ipv6';
const TYPED = `${START}((?:${TYPES})-)((?<=imsi-)\\d{5,}(?!\\w)|(?:[\\w@.+~:-]|%(?!2[2Cc6Ff]|3[Bb]|20|[57][BbDd])[\\dA-Fa-f]{2})*\\w)`;
const URI = `${START}((?:sips?|tel)(?::|%3[Aa]))([\\w@.+%-]*\\w)`;
const PERSONAL =
  '\\w*(?:supi|suci|gpsi|imsi|msisdn|imei(?:sv)?|guti|tmsi|impi|impu|ue-?id|ue-?ip\\w*|ue-?mac\\w*|ue-?addr\\w*)(?:s|List)?|pei|ipv4Addr|ipv6Addr|ipv6Prefix|macAddr48|ipv6AddressPrefix|externalId\\w*|(?:nr|eutra)CellId';
const SECRET =
  'k(?:seaf|ausf|amf|akma|af|asme|gnb|c)?|h?x?res(?:Star)?|rand|autn|auts|[ci]k(?:Prime)?|opc|nh|sqn|sequenceNumber|eap\\w*(?:Payload|Message)|\\w*Key(?:Val(?:ue)?)?|t?opc?Value|\\w*secret|password|msk|\\w*MacI(?:ausf|ue)';
/** What stands between a member's name and its value: in JSON, in JSON inside a string, and in a check's words. */
const GAP = '\\\\?"\\s*:\\s*\\[?\\s*\\\\?"| is "';
const member = (names: string, gap: string): RegExp =>
  new RegExp(`(?<!\\w)((?:${names})(?:${gap}))([^"&\\\\\\s;,…]+)`, 'gi');
const [PERSONAL_MEMBER, SECRET_MEMBER] = [member(PERSONAL, `${GAP}|=`), member(SECRET, GAP)];
/** As long as a key. */
const LONG_HEX = '(?<![\\dA-Fa-f])[\\dA-Fa-f]{32,}';
const DIGITS = '(?:(?<![\\dA-Fa-f%]|%\\d)|(?<=%[\\dA-Fa-f]{2}))(\\d{7,})(?![\\dA-Fa-f])';
const IDENTIFIER = new RegExp([TYPED, URI, LONG_HEX, DIGITS].join('|'), 'gi');
const TYPE_PREFIX = new RegExp(`^(${TYPES})-`, 'i');
const WORD = /[\w@.+:%-]{7,}/g;
const ADDRESS_OF_UE = /("ipv4Address"\s*:\s*")([^"]+)/g;
const SHORTEST_LEARNT = 7;

/** The same value always gets the same stand-in, which has its shape, so that a finding about a format still shows. */
export class StandIns {
  private readonly numbers = new Map<string, number>();
  private readonly learnt = new Set<string>();

  constructor(private readonly keepsIdentifiers = false) {}

  /** Notes the identifiers that only their place gives away, so that they are replaced wherever they stand. */
  study(text: string): void {
    const isProfile = text.includes('nfInstanceId') && text.includes('nfType');
    const found = [PERSONAL_MEMBER, new RegExp(TYPED, 'gi'), ...(isProfile ? [] : [ADDRESS_OF_UE])];
    for (const [, , value = ''] of found.flatMap((pattern) => [...text.matchAll(pattern)])) {
      const bare = value.replace(TYPE_PREFIX, '').replace(/\/\d+$/, '');
      if (bare.length >= SHORTEST_LEARNT && /\d|@/.test(bare)) this.learnt.add(bare);
    }
  }

  replace(text: string): string {
    const keyless = text.replace(SECRET_MEMBER, (_, name: string) => name + MASKED_KEY);
    if (this.keepsIdentifiers) return keyless.replace(new RegExp(LONG_HEX, 'g'), (value) => this.standIn(value));
    return keyless
      .replace(WORD, (word) => (this.learnt.has(word) && /\D/.test(word) ? this.standIn(word) : word))
      .replace(IDENTIFIER, (whole, type?: string, typed?: string, scheme?: string, user?: string, digits?: string) => {
        if (digits) return this.learnt.has(digits) || /^\d{14,16}$/.test(digits) ? this.standIn(digits) : whole;
        const value = typed ?? user ?? whole;
        // Words such as "ipv4-address" have neither, and only some types may be all letters.
        const isIdentifier = /\d|@/.test(value) || /^(nai|g[cl]i|ext|imp)/i.test(type ?? '');
        return isIdentifier ? (type ?? scheme ?? '') + this.standIn(value) : whole;
      });
  }

  private standIn(value: string): string {
    const plain = value
      .toLowerCase()
      .replace(/%([\da-f]{2})/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
    const number = this.numbers.get(plain) ?? this.numbers.size + 1;
    this.numbers.set(plain, number);
    const digits = [...String(number)];
    const isHex = /^[\da-f]{32,}$/.test(plain);
    const pieces = (value.match(/%[\dA-Fa-f]{2}|[\s\S]/g) ?? []).reverse().map((piece) => {
      if (/^\d$/.test(piece) || isHex) return digits.pop() ?? '0';
      return /^[a-z]$/.test(piece) ? 'x' : /^[A-Z]$/.test(piece) ? 'X' : piece;
    });
    return digits.join('') + pieces.reverse().join('');
  }
}
