"""Telling Chinese, Japanese and Korean code pages from the few characters that a song has.

Each page puts its everyday characters in one block. The blocks overlap, so the commonest
characters of each language decide between them.
"""

from itertools import pairwise

_HAN = (
    "的一是不了在人有我他她你心天上下大小中来到去也要就那都和好想看生子你得着出年月日光星花风雨"
    "山水海春夜美情歌唱起走再多少只能可以如今明白知道里家手眼笑真相思永世界地方前回自己每把在主"
    "这个们为说没爱时会过梦让还见开远样么无听飞长乐给亲声对谁红阳国儿头"
    "這個們為說沒愛時會過夢讓還見開遠樣麼無聽飛長樂給親聲對誰紅陽國兒頭來風著裡"
)
_HANGUL = (
    "이가은는을를의에도로고다나너내네그우리사랑하해한아어요지게기서시수자주마음날말만면모무바보"
    "소오와있없여야라래러려니노누눈늘더데들대거걸것구까꽃꿈난널때또람른린며물미밤별봄비산새세속"
    "손신안않언영온일잊저제줘처함했히"
)
_KANA = "".join(map(chr, (*range(0x3041, 0x3094), *range(0x30A1, 0x30F5)))) + "ー"
_SIGNS = "、。，！？：；「」『』（）…・～\u3000"

# Each page with the codes of its everyday block, and its language's commonest characters.
PAGES = {
    "gb18030": (range(0xB0A1, 0xD7FA), _HAN),
    "cp949": (range(0xB0A1, 0xC8FF), _HANGUL),
    "cp932": (range(0x889F, 0x9873), _KANA),
    "cp950": (range(0xA440, 0xC67F), _HAN),
    "euc-jp": (range(0xB0A1, 0xCFD4), _KANA),
}
_EXTENDED = ("gb18030", "cp949")  # these fill the low second bytes with rare characters
_LOWEST_SECOND_BYTE = 0xA1
# For a character of two bytes, where two plain letters of an alphabet count 2.
_COMMONEST_POINTS, _EVERYDAY_POINTS, _RARE_POINTS, _BROKEN_POINTS = 2.6, 1.5, -1, -4
_HANGUL_POINTS = 0.25  # more, as their block is the smaller: Chinese seldom keeps within it
_BESIDE_LATIN_POINTS = -2  # an accent or a quotation mark, read with the letter after it
_FEWEST_CHARACTERS = 2


def likelihood(contents: bytes, page: str) -> float:
    """Return how much `contents` looks like language when it is read in one of `PAGES`."""
    text = contents.decode(page, "replace")
    characters = [character for character in text if not character.isascii()]
    if len(characters) < _FEWEST_CHARACTERS:
        return _BROKEN_POINTS
    mixed = sum(
        first.isalpha() and second.isalpha() and first.isascii() != second.isascii()
        for first, second in pairwise(text)
    )
    return sum(_points(character, page) for character in characters) + _BESIDE_LATIN_POINTS * mixed


def _points(character: str, page: str) -> float:
    everyday, commonest = PAGES[page]
    if character == "\ufffd":
        return _BROKEN_POINTS
    if character in commonest:
        return _COMMONEST_POINTS
    code = character.encode(page, "replace")
    is_added = page in _EXTENDED and code[-1] < _LOWEST_SECOND_BYTE
    if character in _SIGNS or (int.from_bytes(code) in everyday and not is_added):
        return _EVERYDAY_POINTS + _HANGUL_POINTS * ("가" <= character <= "힣")
    return _RARE_POINTS
