"""A four-part chorale of twelve bars and two verses, as ABC."""

from vocaltrainer.formats.score.abc import read_abc

ABC = """X:1
T:Chorale
M:4/4
L:1/4
Q:1/4=120
V:S name="Soprano"
V:A name="Alto"
V:T name="Tenor" clef=treble-8
V:B name="Bass" clef=bass
K:G
V:S
G A B c | d2 B2 | c B A A | G4 |
w:Morn-ing on the hill-side, light a-cross the sea,
w:Eve-ning in the val-ley, sha-dows on the lea,
B B c d | e2 d2 | c B A G | A4 |
w:all the birds are wak-ing, sing-ing from the tree,
w:all the fields are sleep-ing, qui-et as can be,
d c B A | B2 c2 | B A G F | G4 |]
w:come and join the cho-rus, sing a-long with me.
w:night is close be-fore us, rest a-while with me.
V:A
D F G G | A2 G2 | G G G F | D4 | G G G G | G2 G2 | E D D B, | D4 | F E D F | G2 E2 | D E D D | D4 |]
V:T
B d d e | f2 d2 | e d d c | B4 | d d c B | c2 B2 | G G F G | F4 | A G G d | d2 c2 | d c B A | B4 |]
V:B
G, D, G, E, | D,2 G,2 | C, G,, D, D, | G,,4 | G, G, E, D, | C,2 G,,2 | A,, B,, D, E, | D,4 |
D, E, G, D, | G,2 A,2 | B, C D D, | G,4 |]
"""


def chorale(part=None):
    return read_abc(ABC, part=part)
