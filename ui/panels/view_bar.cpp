#include "ui/panels/view_bar.hpp"

#include "ui/inputs/wheel_guard.hpp"
#include "ui/text.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QLabel>
#include <QSpinBox>
#include <QToolButton>

namespace hiv {
namespace {

constexpr const char* useProperty = "useOfViewBar";

} // namespace

template <typename Option>
QComboBox* ViewBar::addOption(const char* name, const QString& accessibleName,
                              const QStringList& labels, Option ViewOptions::*option) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(accessibleName);
    box->setToolTip(accessibleName);
    box->addItems(labels);
    box->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 8);
    new WheelGuard(box);
    layout()->addWidget(box);
    connect(box, &QComboBox::activated, this, [this, option](int index) {
        ViewOptions view = m_document.view();
        view.*option = static_cast<Option>(index);
        m_document.setView(view);
    });
    return box;
}

ViewBar::ViewBar(Document& document)
    : m_document(document), m_group(new QComboBox), m_from(new QSpinBox), m_to(new QSpinBox),
      m_allYears(new QToolButton) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 1);
    layout->setSpacing(4);
    const auto add = [&](const char* name, const QString& label, const QString& accessibleName,
                         QWidget* control) {
        control->setObjectName(name);
        control->setAccessibleName(accessibleName);
        new WheelGuard(control);
        layout->addWidget(new QLabel(label));
        layout->addWidget(control);
    };
    add("group", tr("Group"), tr("Group shown"), m_group);
    layout->addSpacing(6);
    add("fromYear", tr("Years"), tr("First year shown"), m_from);
    add("toYear", "–", tr("Last year shown"), m_to);
    m_group->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_allYears->setText(tr("All", "years"));
    m_allYears->setAccessibleName(tr("Show all years"));
    layout->addWidget(m_allYears);
    m_group->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 14);
    layout->addStretch(1);
    m_contrast =
        addOption("contrast", tr("Values, or their contrast with the baseline"),
                  {tr("Values"), tr("Difference from baseline"), tr("% change from baseline")},
                  &ViewOptions::contrast);
    m_centre = addOption("centre", tr("What lines and bars show of the runs"),
                         {tr("Mean"), tr("Median")}, &ViewOptions::centre);
    m_band = addOption("band", tr("What bands hold of the runs"),
                       {tr("95% band"), tr("Quartiles"), tr("No band")}, &ViewOptions::band);

    for (QSpinBox* field : {m_from, m_to}) {
        field->setKeyboardTracking(false);
        field->setLocale(QLocale::c());
        connect(field, &QSpinBox::valueChanged, this, [this] {
            setYears(YearRange{m_from->value(), m_to->value()});
        });
    }
    connect(m_allYears, &QToolButton::clicked, this, [this] { setYears(std::nullopt); });
    connect(m_group, &QComboBox::activated, this, [this](int index) {
        ViewOptions view = m_document.view();
        view.group = m_group->itemData(index).toString().toStdString();
        m_document.setView(view);
    });
    connect(&document, &Document::modelChanged, this, &ViewBar::fillGroups);
    connect(&document, &Document::changed, this, &ViewBar::refresh);
    connect(&document, &Document::viewChanged, this, &ViewBar::refresh);
    fillGroups();
    refresh();
}

QWidget* ViewBar::setUse(QWidget* page, Use use) {
    page->setProperty(useProperty, static_cast<int>(use));
    return page;
}

void ViewBar::follow(QWidget& page) {
    m_page = &page;
    page.installEventFilter(this);
    showControls();
}

bool ViewBar::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::DynamicPropertyChange && watched == m_page)
        showControls();
    return false;
}

void ViewBar::showControls() {
    const auto use = static_cast<Use>(m_page->property(useProperty).toInt());
    // Not the bar itself, which a lesson hides in order to gain its room.
    for (QWidget* control : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        QSizePolicy policy = control->sizePolicy();
        policy.setRetainSizeWhenHidden(true);
        control->setSizePolicy(policy);
        control->setVisible(use == Use::All ||
                            use ==
                                (control == m_contrast ? Use::ContrastOnly : Use::AllButContrast));
    }
}

void ViewBar::fillGroups() {
    m_group->clear();
    std::optional<Group::Kind> kind;
    for (const Group& group : m_document.description().groups) {
        if (kind && *kind != group.kind)
            m_group->insertSeparator(m_group->count());
        kind = group.kind;
        m_group->addItem(translated(group.label), QString::fromStdString(group.key));
    }
}

void ViewBar::refresh() {
    const YearRange all = m_document.allYears();
    const YearRange shown = m_document.shownYears();
    const auto set = [](QSpinBox* field, int least, int most, int value) {
        const QSignalBlocker blocker(field);
        if (field->minimum() != least || field->maximum() != most)
            field->setRange(least, most);
        if (field->value() != value)
            field->setValue(value);
    };
    set(m_from, std::min(all.from, shown.from), shown.to - 1, shown.from);
    set(m_to, shown.from + 1, std::max(all.to, shown.to), shown.to);
    m_contrast->setCurrentIndex(static_cast<int>(m_document.view().contrast));
    m_centre->setCurrentIndex(static_cast<int>(m_document.view().centre));
    m_band->setCurrentIndex(static_cast<int>(m_document.view().band));
    m_allYears->setEnabled(m_document.view().years.has_value());
    m_group->setCurrentIndex(m_group->findData(QString::fromStdString(m_document.view().group)));
}

void ViewBar::setYears(std::optional<YearRange> years) {
    ViewOptions view = m_document.view();
    view.years = years;
    m_document.setView(view);
}

} // namespace hiv
