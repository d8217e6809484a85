#include "ui/analyses/table_panel.hpp"

#include "engine/analysis/outcomes/summary_columns.hpp"
#include "engine/core/number_text.hpp"
#include "engine/storage/csv_writer.hpp"
#include "engine/storage/table_csv.hpp"
#include "ui/charts/statistics.hpp"
#include "ui/export/chart_export.hpp"
#include "ui/file_chooser.hpp"
#include "ui/text.hpp"

#include <QAction>
#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QTableView>
#include <QToolButton>

#include <cmath>

namespace hiv {
namespace {

using Kind = TableColumn::Kind;

QString pastedText(const QString& text) {
    const QString line = text.simplified();
    const bool isFormula = !line.isEmpty() && QStringView(u"=+-@").contains(line.front());
    return isFormula            ? '\'' + line
           : line.contains('"') ? '"' + QString(line).replace('"', "\"\"") + '"'
                                : line;
}

QString pastedNumber(double value) {
    if (!std::isfinite(value))
        return {};
    return QString::fromStdString(formatNumber(value, CsvWriter::significantDigits))
        .replace('.', QLocale().decimalPoint());
}

QString shownNumber(double value) {
    constexpr double leastShortened = 1e6;
    if (!std::isfinite(value))
        return "–";
    return std::abs(value) < leastShortened ? readableNumber(value) : compactNumber(value);
}

} // namespace

class TablePanel::Cells : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    const ShownTable& shown() const { return m_shown; }
    const ViewOptions& view() const { return m_view; }

    /// Keeps the selection and the scroll position while only the numbers change.
    void replace(ShownTable shown, const ViewOptions& view) {
        const bool isReshaped = shown.table.rows.size() != m_shown.table.rows.size() ||
                                shown.columns.size() != m_shown.columns.size();
        if (isReshaped)
            beginResetModel();
        m_shown = std::move(shown);
        m_view = view;
        if (isReshaped) {
            endResetModel();
        } else if (rowCount({}) > 0) {
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
            emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
        }
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_shown.table.rows.size());
    }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_shown.columns.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal || role != Qt::DisplayRole || section >= columnCount({}))
            return {};
        return m_shown.columns[static_cast<std::size_t>(section)].title;
    }

    QVariant data(const QModelIndex& at, int role) const override {
        const TableColumn& column = m_shown.columns[static_cast<std::size_t>(at.column())];
        if (role == Qt::TextAlignmentRole)
            return int(Qt::AlignVCenter |
                       (column.kind == Kind::Text ? Qt::AlignLeft : Qt::AlignRight));
        if (role == Qt::ForegroundRole && !m_shown.isFinal)
            return QGuiApplication::palette().color(QPalette::Disabled, QPalette::Text);
        if (role != Qt::DisplayRole)
            return {};
        return text(m_shown.table.rows[static_cast<std::size_t>(at.row())], column);
    }

    QString text(const ResultTable::Row& row, const TableColumn& column) const {
        if (column.kind == Kind::Summary) {
            const Summary summary = summaryIn(m_shown.table, row, column.heading);
            const QString centre = shownNumber(centreOf(summary, m_view.centre));
            const std::optional<Interval> band = bandOf(summary, m_view.band);
            return band && band->length() > 0
                       ? TablePanel::tr("%1 (%2 to %3)")
                             .arg(centre, shownNumber(band->low), shownNumber(band->high))
                       : centre;
        }
        const ResultTable::Cell& cell = cellIn(m_shown.table, row, column.heading);
        if (const auto* key = std::get_if<std::string>(&cell))
            return labelOf(column.words, *key);
        const double value = std::get<double>(cell);
        if (column.kind != Kind::Year)
            return shownNumber(value);
        return std::isfinite(value) ? QString::number(value) : TablePanel::tr("not reached");
    }

private:
    ShownTable m_shown;
    ViewOptions m_view;
};

TablePanel::TablePanel(Context& context)
    : m_context(context), m_cells(new Cells(this)), m_view(new QTableView), m_note(new QLabel),
      m_buttons(new QWidget) {
    constexpr int rowsMeasured = 60;
    m_view->setModel(m_cells);
    m_view->setAccessibleName(tr("Table of results"));
    m_view->setAlternatingRowColors(true);
    m_view->setWordWrap(false);
    m_view->setTabKeyNavigation(false);
    m_view->setSelectionMode(QAbstractItemView::SingleSelection);
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setMinimumSectionSize(0);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    m_view->horizontalHeader()->setResizeContentsPrecision(rowsMeasured);
    m_view->horizontalHeader()->setMaximumSectionSize(fontMetrics().horizontalAdvance('0') * 45);
    m_note->setTextFormat(Qt::PlainText);
    m_note->setWordWrap(true);
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* buttons = new QHBoxLayout(m_buttons);
    buttons->setContentsMargins(0, 0, 0, 0);
    const auto add = [&](const char* name, const QString& text, const std::function<void()>& act) {
        QAction* action = m_view->addAction(text);
        action->setObjectName(name);
        connect(action, &QAction::triggered, this, [this, act] { m_context.attempt(act); });
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        buttons->addWidget(button);
        return action;
    };
    QAction* copy = add("copyTable", tr("Copy table"),
                        [this] { QGuiApplication::clipboard()->setText(spreadsheetText()); });
    copy->setShortcut(QKeySequence::Copy);
    copy->setShortcutContext(Qt::WidgetShortcut);
    add("saveTable", tr("Save as CSV…"), [this] { save(); });

    auto* foot = new QHBoxLayout;
    foot->addWidget(m_note, 1);
    foot->addWidget(m_buttons, 0, Qt::AlignTop);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(3);
    layout->addWidget(m_view, 1);
    layout->addLayout(foot);
}

void TablePanel::setTable(ShownTable shown) {
    for (QAction* action : m_view->actions())
        action->setEnabled(shown.isFinal && !shown.table.rows.empty());
    m_note->setText(shown.note);
    m_cells->replace(std::move(shown), m_context.document().view());
    m_view->resizeColumnsToContents();
}

const ShownTable& TablePanel::shownTable() const {
    return m_cells->shown();
}

QString TablePanel::spreadsheetText() const {
    const ShownTable& shown = shownTable();
    const ViewOptions& view = m_cells->view();
    QStringList cells;
    for (const TableColumn& column : shown.columns) {
        if (column.kind != Kind::Summary) {
            cells << pastedText(column.title);
            continue;
        }
        for (const QString& statistic : statisticNames(view))
            cells << pastedText(tr("%1: %2", "column, statistic").arg(column.title, statistic));
    }
    QString text = cells.join('\t') + '\n';
    for (const ResultTable::Row& row : shown.table.rows) {
        cells.clear();
        for (const TableColumn& column : shown.columns) {
            if (column.kind == Kind::Summary) {
                const Summary summary = summaryIn(shown.table, row, column.heading);
                cells << pastedNumber(centreOf(summary, view.centre));
                if (const std::optional<Interval> band = bandOf(summary, view.band))
                    cells << pastedNumber(band->low) << pastedNumber(band->high);
            } else if (column.kind == Kind::Number) {
                cells << pastedNumber(std::get<double>(cellIn(shown.table, row, column.heading)));
            } else {
                cells << pastedText(m_cells->text(row, column));
            }
        }
        text += cells.join('\t') + '\n';
    }
    return text;
}

void TablePanel::save() {
    const ShownTable& shown = shownTable();
    const Document& document = m_context.document();
    const std::string csv = shown.csv ? shown.csv()
                                      : tableCsv(shown.table, document.runRecord(),
                                                 document.study().baseline().scenario);
    const QString path =
        askSavePath(this, tr("Save the table"), shown.name, tr("CSV files (*.csv)"), "csv");
    if (!path.isEmpty())
        writeText(path, csv);
}

} // namespace hiv
