import pytest

from tests.formats.scores import midi_file, midi_track, pitches, words
from vocaltrainer import load_exercise
from vocaltrainer.formats.score.midi import write_midi


def lyrics(texts):
    """Return a syllable for each beat. A bar parts those that are sent at one moment."""
    return [
        (at, "lyrics", {"text": text})
        for at, sent in enumerate(texts)
        for text in sent.split("|")
        if text
    ]


def tune(count, metas=(), low=60):
    return midi_track([(i, i + 1, low + i % 5) for i in range(count)], metas)


@pytest.mark.parametrize(
    ("texts", "sung"),
    [
        (["Rain", " ", "falls", "on", "the", "roof"], "Rain _ falls on the roof"),
        (["Rain| ", "fall", "ing| ", "down"], "Rain fall- ing down"),
        (["Rain -", "is -", "fall-", "ing -"], "Rain is fall- ing"),
        (["Glo -", "ri -", "a "], "Glo- ri- a"),
        (["fall", "-ing", "rain"], "fall- ing rain"),
        (["Rain|Rain", "falls"], "Rain falls"),
        (["Rain|Rain ", "falls "], "Rain falls"),
        (["Rain|Snow", "falls|lies", "here"], "Rain falls here"),
        (["the |old ", "tin ", "roof "], "the old tin roof"),
        (["Rain", "+", "falls", "_", "here", "~"], "Rain _ falls _ here _"),
        (["1. Rain", "falls"], "Rain falls"),
        (["1.|Rain", "falls"], "Rain falls"),
        (["a", "b", "c ", "d", "e", "f", "g", "h"], "a b c d e f g h"),
    ],
)
def test_words_come_whole_however_a_program_writes_them(saved, texts, sung):
    assert words(load_exercise(saved(midi_file(tune(len(texts), lyrics(texts)))))) == sung


@pytest.mark.parametrize(
    ("first", "second", "sung"),
    [
        ("Rain,falls,,,,", "Snow,lies,Sing,it,out,loud", "Rain falls Sing it out loud"),
        (",,,Rain,falls", "Sing,it,out,Snow,lies", "Sing it out Rain falls"),
        ("Rain,falls,,", " , ,A-,men", "Rain falls A- men"),
        (",Rain,,falls,", "And,snow,is,ly,ing", "_ Rain _ falls _"),
    ],
    ids=["refrain after", "refrain before", "amen", "extra syllables"],
)
def test_the_first_verse_takes_only_a_refrain_from_the_others(saved, first, second, sung):
    verses = [midi_track(metas=lyrics(verse.split(","))) for verse in (first, second)]
    assert words(load_exercise(saved(midi_file(tune(len(sung.split())), *verses)))) == sung


def test_in_an_open_score_each_voice_has_the_words_that_follow_it(saved):
    upper, lower = (
        midi_track(metas=lyrics(text.split())) for text in ("Sing to me", "Bom bim bom")
    )
    path = saved(midi_file(tune(3, low=67), upper, tune(3, low=48), lower))
    assert [words(load_exercise(path, part=n)) for n in (1, 2)] == ["Sing to me", "Bom bim bom"]


def test_verses_after_the_last_track_belong_to_the_tune(saved):
    verses = [midi_track(metas=lyrics(text.split())) for text in ("Sing to me", "Play for us")]
    path = saved(midi_file(tune(3, low=67), tune(3, low=48), *verses))
    assert pitches(load_exercise(path))[0] == 67
    assert [words(load_exercise(path, part=n)) for n in (1, 2)] == ["Sing to me"] * 2


@pytest.mark.parametrize(
    ("charset", "text"),
    [
        ("gbk", "今 天 我 们 一 起 唱 歌"),
        ("gbk", "床 前 明 月 光"),
        ("gbk", "两 只 老 虎 跑 得 快"),
        ("big5", "好 一 朵 美 麗 的 茉 莉 花"),
        ("euc-kr", "아 리 랑 고 개 로"),
        ("euc-kr", "학 교 종 이 땡 땡 땡"),
        ("shift-jis", "さ く ら 野 山 も 里 も"),
        ("euc-jp", "ふ る さ と の 川"),
        ("cp1251", "Во по ле бе ре за"),
        ("koi8-r", "во по ле бе ре за"),
        ("cp866", "во по ле бе ре за"),
        ("cp1252", "¿Qué ’tis Ángel"),
    ],
)
def test_words_in_a_code_page_keep_their_script(saved, charset, text):
    track = tune(len(text.split()), lyrics(text.split()))
    assert words(load_exercise(saved(midi_file(track, charset=charset)))) == text


def test_markers_name_their_bars_and_are_written_back(saved):
    marks = [(0, "loopStart"), (0, "Verse"), (7.9, "B"), (13, "Coda"), (14, "Later"), (20, "End")]
    markers = midi_track(metas=[(at, "marker", {"text": text}) for at, text in marks])
    exercise = load_exercise(saved(midi_file(markers, tune(20))))
    assert [bar.mark for bar in exercise.bars] == ["Verse", "", "B", "Coda", ""]
    assert load_exercise(saved(write_midi(exercise))).bars == exercise.bars
