// Takes subscribers' identifiers and key material out of text.

const MASKED_KEY = '[masked key]';
/** Not after a letter, unless that ends a percent-escape. */
const START = '(?<![A-Za-z](?<!%[\\dA-Fa-f]{2}))';
const TYPES = 'imsi|suci|nai|gci|gli|msisdn|extid|extgroupid|imeisv|imei|mac|eui|impi|impu|5g-guti|ipv4|ipv6';
const TYPED = `${START}((?:${TYPES})-)((?:[\\w@.+~:-]|%(?!2[2Cc6Ff]|3[Bb]|20|[57][BbDd])[\\dA-Fa-f]{2})*\\w)`;
const URI = `${START}((?:sips?|tel)(?::|%3[Aa]))([\\w@.+%-]*\\w)`;
const PERSONAL =
  '\\w*(?:supi|suci|gpsi|imsi|msisdn|imei(?:sv)?|guti|tmsi|impi|impu|ue-?id|ue-?ip\\w*|ue-?mac\\w*|ue-?addr\\w*)(?:s|List)?|pei|ipv4Addr|ipv6Addr|ipv6Prefix|macAddr48|ipv6AddressPrefix|externalId\\w*|(?:nr|eutra)CellId';
const SECRET =
  'k(?:seaf|ausf|amf|akma|af|asme|gnb|c)?|\\w*res(?:Star)?(?<!featu(?:res)|[a-z]{3}res)|rand|autn|auts|[ci]k(?:Prime)?|opc?|nh|sqn|eap\\w*(?:Payload|Message)|\\w*Key(?:Val(?:ue)?)?|\\w*(?:opc?|topc?)Value|\\w*secret|password|msk|\\w*MacIausf|\\w*MacIue';
/** A member of JSON, perhaps inside a JSON string, or a parameter. */
const member = (names: string): RegExp =>
  new RegExp(`(?<![\\w])((?:${names})(?:\\\\?"\\s*:\\s*\\[?\\s*\\\\?"|=| is "|, not "))([^"&\\\\\\s;,…]+)`, 'gi');
const [PERSONAL_MEMBER, SECRET_MEMBER] = [member(PERSONAL), member(SECRET)];
/** As long as a key, or as an IMSI without its prefix. */
const BARE = '(?<![\\dA-Fa-f])[\\dA-Fa-f]{32,}|(?<![\\dA-Fa-f](?<!%[\\dA-Fa-f]{2}))\\d{14,16}(?![\\dA-Fa-f])';
const ADDRESS_OF_UE = /("ipv4Address"\s*:\s*")([^"]+)/g;
const SHORTEST_LEARNT = 7;

/** The same value always gets the same stand-in, which has its shape, so that a finding about a format still shows. */
export class StandIns {
  private readonly numbers = new Map<string, number>();
  private readonly learnt = new Set<string>();
  private pattern: RegExp | undefined;

  constructor(private readonly keepsIdentifiers = false) {}

  /** Notes the identifiers that only their place gives away, so that they are replaced wherever they stand. */
  study(text: string): void {
    const isProfile = text.includes('nfInstanceId') && text.includes('nfType');
    const found = [PERSONAL_MEMBER, new RegExp(TYPED, 'gi'), ...(isProfile ? [] : [ADDRESS_OF_UE])];
    for (const [, , value = ''] of found.flatMap((pattern) => [...text.matchAll(pattern)])) {
      const bare = value.replace(new RegExp(`^(${TYPES})-`, 'i'), '');
      if (bare.length >= SHORTEST_LEARNT && /\d|@/.test(bare)) this.learnt.add(bare);
    }
    this.pattern = undefined;
  }

  replace(text: string): string {
    const keyless = text.replace(SECRET_MEMBER, (_, name: string) => name + MASKED_KEY);
    if (this.keepsIdentifiers) return keyless.replace(/[\dA-Fa-f]{32,}/g, (value) => this.standIn(value));
    const learnt = [...this.learnt].sort((one, other) => other.length - one.length);
    this.pattern ??= new RegExp(
      [TYPED, URI, ...learnt.map((value) => `(?<!\\d)${value.replace(/\W/g, '\\$&')}(?!\\d)`), BARE].join('|'),
      'gi',
    );
    return keyless.replace(this.pattern, (whole, type?: string, typed?: string, scheme?: string, user?: string) =>
      // Words such as "ipv4-address" have neither, and only some types may be all letters.
      /\d|@/.test(typed ?? user ?? whole) || /^(nai|g[cl]i|ext|imp)/i.test(type ?? '')
        ? (type ?? scheme ?? '') + this.standIn(typed ?? user ?? whole)
        : whole,
    );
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
