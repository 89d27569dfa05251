from vocaltrainer.scoring.result import Result


def advise(result: Result, *, any_key: bool, heard_singing: bool) -> tuple[str, ...]:
    return ()
