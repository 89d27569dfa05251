"""Dates, lengths of time, sizes and titles as the History screens word them."""

from datetime import date, datetime

from PySide6.QtCore import QDate, QLocale, QTime

from vocaltrainer.language import tr
from vocaltrainer.store.library import is_ours


def written_date(day: date, pattern: str) -> str:
    return QLocale().toString(QDate(day.year, day.month, day.day), pattern)


def short_date(day: date) -> str:
    return written_date(day, "d MMM" if day.year == date.today().year else "d MMM yyyy")


def day_name(day: date) -> str:
    nearby = {0: tr("Today"), 1: tr("Yesterday")}
    return nearby.get((date.today() - day).days) or f"{written_date(day, 'ddd')} {short_date(day)}"


def clock_time(created: float) -> str:
    moment = datetime.fromtimestamp(created)
    pattern = QLocale().timeFormat(QLocale.FormatType.ShortFormat).replace(":ss", "")
    return QLocale().toString(QTime(moment.hour, moment.minute), pattern)


def moment_name(created: float) -> str:
    return f"{day_name(date.fromtimestamp(created))}, {clock_time(created)}"


def length_of_time(seconds: float) -> str:
    if round(seconds) < 60:
        return tr("{seconds} s", seconds=round(seconds))
    hours, minutes = divmod(round(seconds / 60), 60)
    if not hours:
        return tr("{minutes} min", minutes=minutes)
    return tr("{hours} h {minutes} min", hours=hours, minutes=minutes)


def size_name(size: int) -> str:
    return QLocale().formattedDataSize(size, 1, QLocale.DataSizeFormat.DataSizeSIFormat)


def take_title(title: str, exercise_id: str) -> str:
    """Return the title on one line, translated if it is one of the course's."""
    return " ".join((tr(title) if is_ours(exercise_id) else title).split())
