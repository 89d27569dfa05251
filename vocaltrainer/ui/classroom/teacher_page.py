"""A teacher's page: an assignment, how each pupil did, and what troubles them all."""

from PySide6.QtCore import QModelIndex, Signal
from PySide6.QtWidgets import QComboBox, QStackedLayout, QWidget

from vocaltrainer.classroom.files import container
from vocaltrainer.classroom.overview import OTHER_TAKES, TeacherOverview
from vocaltrainer.classroom.teacher import markbook, teaching
from vocaltrainer.classroom.teacher.class_table import export_table
from vocaltrainer.classroom.teacher.teaching import SetAssignment
from vocaltrainer.classroom.teacher.trouble import fault_of, place_of
from vocaltrainer.language import tr, tr_count
from vocaltrainer.ui.classroom.assignment_editor import AssignmentDialog
from vocaltrainer.ui.classroom.desk import ClassDesk
from vocaltrainer.ui.classroom.dialog import text_list
from vocaltrainer.ui.classroom.server_page import remove_pupil
from vocaltrainer.ui.classroom.table_view import MarksView
from vocaltrainer.ui.classroom.words import DOT, file_filter, terms
from vocaltrainer.ui.widgets.controls import Button, Choice, ElidedLabel
from vocaltrainer.ui.widgets.file_dialogs import ask_save_path
from vocaltrainer.ui.widgets.layout import Card, boxed, column, row
from vocaltrainer.ui.widgets.messages import EmptyState, confirm

TROUBLE_ROWS = 3  # shown without scrolling


def save_comments(parent: QWidget, desk: ClassDesk, pupil_id: str, name: str) -> None:
    offered = tr("Comments for {name}", name=name) + container.SUFFIXES["comments"]
    if path := ask_save_path(parent, tr("Save the comments"), offered, file_filter("comments")):
        saved = tr("Saved {file}. Send that file to {name}.", file=path.name, name=name)
        desk.change(
            lambda records, _: markbook.save_comments(records, pupil_id, name, path),
            lambda _: desk.said.emit(saved),
        )


def _caption(overview: TeacherOverview) -> str:
    rows = overview.table.rows
    if overview.shown is None:
        return tr("Takes that answer none of your assignments")
    parts = [*terms(overview.shown.assignment), tr_count("{n} pupil", "{n} pupils", len(rows))]
    if late := sum(each.state in ("late", "overdue") for each in rows):
        parts.append(tr_count("{n} is late", "{n} are late", late))
    if any(each.route.endswith(overview.shown.assignment.id) for each in overview.waiting):
        parts.append(tr("Not sent to the class yet"))
    return DOT.join(parts)


class TeacherPage(QWidget):
    open_wanted = Signal()
    shown_wanted = Signal(object)  # an assignment's id, or OTHER_TAKES
    cell_opened = Signal(object, object)  # a Row, and one of its Cells

    def __init__(self, desk: ClassDesk) -> None:
        super().__init__()
        self._desk = desk
        self.overview: TeacherOverview | None = None
        self.assignments = Choice(tr("Assignment"), {})
        self.assignments.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.assignments.chosen.connect(self.shown_wanted)
        self.caption = ElidedLabel(role="muted")
        self.marks = MarksView()
        self.marks.clicked.connect(self._open_cell)
        self.marks.activated.connect(self._open_cell)
        self.marks.selectionModel().selectionChanged.connect(self._enable)
        self.troubles = text_list(tr("Notes that trouble the class"))
        self._trouble_card = Card(self.troubles, title=self.troubles.accessibleName(), margin=12)
        self._trouble_card.body.setSpacing(2)
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self._welcome())
        self._pages.addWidget(
            boxed(column(self._tools(), (self._results(), 1), self._trouble_card))
        )

    def _welcome(self) -> QWidget:
        text = tr(
            "Make an assignment from exercises and your own recordings, and send it to your "
            "pupils. When their reports come back, drop them all on this window."
        )
        create = Button(tr("New assignment…"), "plus", kind="primary", on_click=self.create_new)
        reports = Button(tr("Open reports…"), "folder", on_click=self.open_wanted.emit)
        return EmptyState("pencil", tr("Set homework"), text, create, reports)

    def _tools(self) -> QWidget:
        self._assignment_buttons = (
            Button(tr("Edit"), "pencil", on_click=self.edit),
            Button(tr("Save as a file…"), "export", on_click=self.save_file),
            Button(tr("Delete the assignment"), "trash", bare=True, on_click=self.delete),
        )
        create = Button(tr("New assignment…"), "plus", kind="primary", on_click=self.create_new)
        return boxed(row((self.assignments, 1), *self._assignment_buttons, create))

    def _results(self) -> Card:
        self._waiting = EmptyState("import", tr("No reports yet"), "")
        self._comments = Button(tr("Save comments…"), kind="quiet", on_click=self.save_comments)
        self._remove = Button(tr("Remove the pupil"), kind="quiet", on_click=self.remove_pupil)
        export = Button(tr("Export CSV…"), kind="quiet", on_click=self.export)
        hint = ElidedLabel(
            tr("Choose a score to open the take, or a name for the pupil."), "caption"
        )
        self._footer = boxed(row((hint, 1), self._comments, self._remove, export))
        card = Card(self.caption, (self.marks, 1), (self._waiting, 1), self._footer, margin=12)
        card.body.setSpacing(4)
        return card

    @property
    def _setting(self) -> SetAssignment | None:
        return self.overview.shown if self.overview else None

    def show_overview(self, overview: TeacherOverview) -> None:
        self.overview, setting = overview, overview.shown
        assignments = [each.assignment for each in overview.settings]
        options = {a.id: DOT.join(filter(None, (a.title, a.class_name))) for a in assignments}
        if overview.has_other_takes:
            options[OTHER_TAKES] = tr("Other takes")
        self._pages.setCurrentIndex(int(bool(options)))
        self.assignments.set_options(options, setting.assignment.id if setting else OTHER_TAKES)
        self.caption.setText(_caption(overview))
        self.marks.show_table(overview.table, overview.commented)
        for widget in (self.marks, self._footer):
            widget.setVisible(bool(overview.table.rows))
        self._waiting.setVisible(not overview.table.rows)
        self._waiting.text.setText(
            tr("Give your pupils the class’s code. Their reports will appear here.")
            if setting and setting.class_id
            else tr("Send the assignment’s file to your pupils, and drop their reports here.")
        )
        self._show_troubles(overview)
        self._enable()

    def _show_troubles(self, overview: TeacherOverview) -> None:
        naming, found = self._desk.context.singer.naming, overview.troubles
        self.troubles.clear()
        self.troubles.addItems([DOT.join([place_of(t, naming), fault_of(t)]) for t in found])
        rows_height = min(len(found), TROUBLE_ROWS) * self.troubles.sizeHintForRow(0)
        self.troubles.setFixedHeight(rows_height + 2 * self.troubles.frameWidth())
        self._trouble_card.setVisible(bool(found))

    def _enable(self) -> None:
        for button in self._assignment_buttons:
            button.setEnabled(self._setting is not None)
        pupil = self.marks.current_row
        self._remove.setEnabled(pupil is not None)
        self._comments.setEnabled(bool(pupil and pupil.pupil_id))

    def _open_cell(self, index: QModelIndex) -> None:
        if self.overview and (cell := self.marks.cell_at(index)) and cell.reports:
            self.cell_opened.emit(self.overview.table.rows[index.row()], cell)

    def open_next(self) -> None:
        if (index := self.marks.next_take()).isValid():
            self.marks.setCurrentIndex(index)
            self._open_cell(index)

    def create_new(self) -> None:
        self._open_editor(None)

    def edit(self) -> None:
        self._open_editor(self._setting)

    def _open_editor(self, setting: SetAssignment | None) -> None:
        if self.overview:
            dialog = AssignmentDialog(self, self._desk, self.overview, setting)
            dialog.saved.connect(self._show_saved)
            dialog.open()

    def _show_saved(self, setting: SetAssignment) -> None:
        self.shown_wanted.emit(setting.assignment.id)
        if setting.class_id is None:
            self._save_file(setting)

    def save_file(self) -> None:
        if self._setting:
            self._save_file(self._setting)

    def _save_file(self, setting: SetAssignment) -> None:
        assignment = setting.assignment
        offered = assignment.title + container.SUFFIXES["assignment"]
        if path := ask_save_path(
            self, tr("Save the assignment"), offered, file_filter("assignment")
        ):
            saved = tr("Saved {name}. Send that file to your pupils.", name=path.name)
            self._desk.change(
                lambda records, _: teaching.save_assignment(records, assignment, path),
                lambda _: self._desk.said.emit(saved),
            )

    def delete(self) -> None:
        if (setting := self._setting) is None:
            return
        question = tr(
            "Delete “{title}”? Its reports stay, under “Other takes”.",
            title=setting.assignment.title,
        )
        if confirm(self, question, tr("Delete")):
            self._desk.change(lambda records, _: teaching.remove_assignment(records, setting))

    def export(self) -> None:
        if self.overview is None:
            return
        table = self.overview.table
        title = table.assignment.title if table.assignment else tr("Other takes")
        if path := ask_save_path(self, tr("Export the table"), f"{title}.csv", "CSV (*.csv)"):
            self._desk.change(
                lambda *_: export_table(table, path),
                lambda _: self._desk.said.emit(tr("Saved {name}.", name=path.name)),
            )

    def save_comments(self) -> None:
        if (pupil := self.marks.current_row) and pupil.pupil_id:
            save_comments(self, self._desk, pupil.pupil_id, pupil.name)

    def remove_pupil(self) -> None:
        if pupil := self.marks.current_row:
            remove_pupil(self, self._desk, pupil.pupil_id, pupil.name)
