#include "ui/main_window.hpp"

#include "ui/charts/chart_view.hpp"
#include "ui/features.hpp"
#include "ui/inputs/input_form.hpp"
#include "ui/panels/headline.hpp"
#include "ui/panels/notice_bar.hpp"
#include "ui/panels/plain_label.hpp"
#include "ui/panels/run_status.hpp"
#include "ui/panels/scenario_list.hpp"
#include "ui/panels/settings_bar.hpp"
#include "ui/panels/view_bar.hpp"
#include "ui/workspace/workspace_keeper.hpp"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QCoreApplication>
#include <QMenuBar>
#include <QPointer>
#include <QRegularExpression>
#include <QScreen>
#include <QSplitter>
#include <QStatusBar>
#include <QTabBar>
#include <QTabWidget>
#include <QUndoStack>

namespace hiv {
namespace {

constexpr QSize preferredSize(1366, 768);

QWidget* column(std::initializer_list<QWidget*> parts, QMargins margins) {
    auto* widget = new QWidget;
    auto* layout = new QVBoxLayout(widget);
    layout->setContentsMargins(margins);
    layout->setSpacing(3);
    for (QWidget* part : parts)
        layout->addWidget(part, part == *std::rbegin(parts) ? 1 : 0);
    return widget;
}

/// Those on offer, including any in a tab that has tabs of its own.
QList<QWidget*> pagesOf(const QTabWidget& tabs) {
    QList<QWidget*> pages;
    for (int index = 0; index < tabs.count(); ++index) {
        if (const auto* inner = qobject_cast<QTabWidget*>(tabs.widget(index)))
            pages += pagesOf(*inner);
        else if (tabs.isTabVisible(index))
            pages += tabs.widget(index);
    }
    return pages;
}

QWidget* currentPageOf(const QTabWidget& tabs) {
    const auto* inner = qobject_cast<const QTabWidget*>(tabs.currentWidget());
    return inner ? currentPageOf(*inner) : tabs.currentWidget();
}

QString keyOf(const QWidget& page) {
    const QString name =
        page.objectName().isEmpty() ? page.metaObject()->className() : page.objectName();
    return name.section(':', -1).remove(QRegularExpression("Tab$")).toLower();
}

} // namespace

MainWindow::MainWindow(Context& context) : m_context(context), m_tabs(new QTabWidget) {
    m_keeper = std::make_unique<WorkspaceKeeper>(*this);
    connect(m_tabs, &QTabWidget::currentChanged, this, &MainWindow::tabChanged);
    m_menus = {menuBar()->addMenu(tr("&File")),     menuBar()->addMenu(tr("&Edit")),
               menuBar()->addMenu(tr("&Scenario")), menuBar()->addMenu(tr("&View")),
               menuBar()->addMenu(tr("&Tools")),    menuBar()->addMenu(tr("&Help"))};
    const QUndoStack& undoStack = context.document().undoStack();
    QAction* undo = undoStack.createUndoAction(this, tr("&Undo"));
    QAction* redo = undoStack.createRedoAction(this, tr("&Redo"));
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    menu(Menu::Edit).addActions({undo, redo});

    addToolBar(new SettingsBar(context));
    auto* sides = new QSplitter;
    sides->setChildrenCollapsible(false);
    sides->addWidget(makeScenarioSide());
    sides->addWidget(makeResultSide());
    sides->setStretchFactor(1, 1);
    sides->setSizes({fontMetrics().horizontalAdvance('0') * 44, preferredSize.width() / 2});
    setCentralWidget(sides);

    auto* status = new RunStatus(context);
    statusBar()->addPermanentWidget(status, 1);
    menu(Menu::Tools).addActions(status->actions());
    menu(Menu::Tools).addSeparator();

    addFeatures(*this);
    resize(preferredSize.boundedTo(screen()->availableSize()));
    m_tabs->setFocus();
}

MainWindow::~MainWindow() {
    for (const QTabWidget* tabs : findChildren<QTabWidget*>())
        tabs->disconnect(this);
}

QWidget* MainWindow::makeScenarioSide() {
    Document& document = m_context.document();
    auto* scenariosTitle = new PlainLabel(1, true);
    scenariosTitle->setText(tr("Scenarios"));
    auto* list = new ScenarioList(m_context);
    menu(Menu::Scenario).addActions(list->actions());

    auto* inputsTitle = new PlainLabel(1, true);
    const auto nameInputs = [inputsTitle, &document] {
        inputsTitle->setText(
            tr("Inputs: %1")
                .arg(QString::fromStdString(document.study().selected().scenario.name)));
    };
    connect(&document, &Document::changed, inputsTitle, nameInputs);
    nameInputs();

    auto* side = new QSplitter(Qt::Vertical);
    side->setObjectName("inputSide");
    side->setChildrenCollapsible(false);
    side->addWidget(column({scenariosTitle, list}, {6, 4, 0, 0}));
    side->addWidget(column({inputsTitle, new InputForm(document)}, {6, 2, 0, 0}));
    side->setStretchFactor(1, 1);
    side->setSizes({fontMetrics().height() * 10, preferredSize.height() / 2});
    return column({side}, {}); // which the welcome page joins
}

QWidget* MainWindow::makeResultSide() {
    auto* notices = new NoticeBar;
    connect(&m_context, &Context::noticed, notices, &NoticeBar::add);
    m_tabs->tabBar()->setAccessibleName(tr("Results"));
    auto* viewBar = new ViewBar(m_context.document());
    connect(this, &MainWindow::tabChanged, viewBar, [this, viewBar] {
        if (QWidget* page = currentPageOf(*m_tabs))
            viewBar->follow(*page);
    });
    return column({notices, new Headline(m_context), viewBar, m_tabs}, {0, 2, 4, 0});
}

void MainWindow::addTab(QWidget* page, const QString& title) {
    const int number = m_tabs->insertTab(m_tabs->indexOf(m_more), page, title) + 1;
    addCommand(Menu::View, "", title,
               number <= 9 ? QKeySequence(QString("Ctrl+%1").arg(number)) : QKeySequence(),
               [this, page] { m_tabs->setCurrentWidget(page); });
}

void MainWindow::addAnalysis(QWidget* page, const QString& title,
                             const std::function<bool(const ModelDescription&)>& isOffered) {
    if (!m_more) {
        m_more = new QTabWidget;
        m_more->setObjectName("more");
        m_more->setDocumentMode(true);
        connect(m_more, &QTabWidget::currentChanged, this, &MainWindow::tabChanged);
        m_more->tabBar()->setAccessibleName(tr("More analyses"));
        m_tabs->addTab(m_more, tr("More"));
        menu(Menu::View).addSeparator();
    }
    const int index = m_more->addTab(page, title);
    QAction* item = addCommand(Menu::View, "", title, {}, [this, page] { showPage(page); });
    if (!isOffered)
        return;
    const auto follow = [this, index, item, isOffered] {
        item->setVisible(isOffered(m_context.document().description()));
        m_more->setTabVisible(index, item->isVisible());
    };
    connect(&m_context.document(), &Document::modelChanged, page, follow);
    follow();
}

void MainWindow::showPage(QWidget* page) {
    // It may be one part of a page, as the totals are of the Table tab.
    for (QWidget* whole : pagesOf(*m_tabs)) {
        if (whole->isAncestorOf(page))
            page = whole;
    }
    const bool isUnderMore = m_more && m_more->indexOf(page) >= 0;
    if (isUnderMore)
        m_more->setCurrentWidget(page);
    m_tabs->setCurrentWidget(isUnderMore ? m_more : page);
}

QAction* MainWindow::addCommand(Menu which, const char* name, const QString& text,
                                const QKeySequence& keys, const std::function<void()>& act) {
    QAction* action =
        menu(which).addAction(text, keys, this, [this, act] { m_context.attempt(act); });
    action->setObjectName(name);
    return action;
}

QStringList MainWindow::tabKeys() const {
    QStringList keys;
    for (const QWidget* page : pagesOf(*m_tabs))
        keys << keyOf(*page);
    return keys;
}

QString MainWindow::currentTabKey() const {
    const QWidget* page = currentPageOf(*m_tabs);
    return page ? keyOf(*page) : QString();
}

bool MainWindow::showTab(const QString& key) {
    QWidget* page = pagesOf(*m_tabs).value(tabKeys().indexOf(key));
    if (page)
        showPage(page);
    return page != nullptr;
}

QList<ChartView*> MainWindow::visibleCharts() const {
    QList<ChartView*> charts = findChildren<ChartView*>();
    charts.removeIf([](const ChartView* chart) { return !chart->isVisible(); });
    return charts;
}

void MainWindow::commitTyping() {
    const QPointer<QWidget> field = focusWidget();
    if (!field || !field->hasFocus())
        return;
    field->clearFocus();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::MetaCall);
    if (field && field->isVisible())
        field->setFocus();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!m_keeper->release())
        return event->ignore();
    m_context.results().cancel();
    QMainWindow::closeEvent(event);
}

} // namespace hiv
