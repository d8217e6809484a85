#include "ui/analyses/analysis_tab.hpp"

#include "ui/text.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QSplitter>

#include <algorithm>

namespace hiv {

AnalysisTab::AnalysisTab(Context& context, const char* name)
    : ResultTab(context), m_controls(new QHBoxLayout), m_charts(new QHBoxLayout),
      m_parts(new QSplitter(Qt::Vertical)), m_table(new TablePanel(context)) {
    setObjectName(name);
    m_controls->addStretch(1);
    m_charts->setContentsMargins(0, 0, 0, 0);
    m_charts->setSpacing(4);
    auto* charts = new QWidget;
    charts->setLayout(m_charts);
    m_parts->addWidget(charts);
    m_parts->addWidget(m_table);
    setChartSharePct(usualChartSharePct);
    charts->hide();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(4);
    layout->addLayout(m_controls);
    layout->addWidget(m_parts, 1);
}

void AnalysisTab::addControl(const char* name, const QString& label, QWidget* control) {
    control->setObjectName(name);
    if (!label.isEmpty()) {
        control->setAccessibleName(label);
        m_controls->insertWidget(m_controls->count() - 1, new QLabel(label));
    }
    m_controls->insertWidget(m_controls->count() - 1, control);
    m_controls->insertSpacing(m_controls->count() - 1, 6);
}

ChoiceField* AnalysisTab::addChoice(const char* name, const QString& label) {
    auto* field = new ChoiceField;
    connect(field, &ChoiceField::edited, this, &AnalysisTab::invalidate);
    addControl(name, label, field);
    return field;
}

YearField* AnalysisTab::addYear(const char* name, const QString& label) {
    auto* field = new YearField;
    connect(field, &YearField::edited, this, &AnalysisTab::invalidate);
    connect(&document(), &Document::modelChanged, field, &YearField::forget);
    addControl(name, label, field);
    return field;
}

QCheckBox* AnalysisTab::addMemberSwitch() {
    auto* box = new QCheckBox(tr("List each parameter set"));
    connect(box, &QCheckBox::toggled, this, &AnalysisTab::invalidate);
    addControl("byMember", {}, box);
    return box;
}

ChartView* AnalysisTab::addChart(const char* name, int stretch) {
    auto* view = new ChartView;
    view->setObjectName(name);
    m_charts->addWidget(view, stretch);
    m_charts->parentWidget()->show();
    return view;
}

void AnalysisTab::setChartSharePct(int sharePct) {
    // Sizes too large to fit are taken as proportions.
    m_parts->setSizes({100 * sharePct, 100 * (100 - sharePct)});
}

ScenarioRuns AnalysisTab::runs(Scenarios which) const {
    const Study& study = document().study();
    const LiveResults& results = context().results();
    ScenarioRuns runs{.description = &description(),
                      .members =
                          selectMembers(description(), document().ensemble(), study.settings()),
                      .unit = document().view().unit};
    const bool isPaired = which == Scenarios::BaselineFirst;
    const auto add = [&](const ScenarioEntry& entry) {
        const auto shown = results.of(entry.id);
        if (!shown || shown->results.members.size() != runs.members.size() ||
            (isPaired && !results.againstBaseline(entry.id)))
            return;
        // Scenarios with the same inputs share their runs, whatever their names.
        runs.scenarios.emplace_back(shown->scenario).name = entry.scenario.name;
        runs.results.push_back(shown->results);
    };
    if (isPaired)
        add(study.baseline());
    for (const ScenarioEntry& entry : study.entries) {
        if (entry.isShown && !(isPaired && entry.id == study.baselineId))
            add(entry);
    }
    return runs;
}

ScenarioRuns AnalysisTab::contrastedRuns() const {
    return runs(contrast() == Contrast::Absolute ? Scenarios::Shown : Scenarios::BaselineFirst);
}

YearRange AnalysisTab::reachedYears(const ScenarioRuns& runs) const {
    YearRange years = document().allYears();
    for (const Scenario& scenario : runs.scenarios)
        years.to = std::min(years.to, scenario.endYear());
    return years;
}

int AnalysisTab::startYear() const {
    const Study& study = document().study();
    std::vector<int> years;
    for (const ScenarioEntry& entry : study.entries) {
        if (entry.isShown && entry.id != study.baselineId)
            years.push_back(entry.scenario.startYear());
    }
    return years.empty() ? study.baseline().scenario.startYear() : std::ranges::min(years);
}

void AnalysisTab::showTable(ShownTable shown) {
    shown.isFinal = context().results().isSettled();
    if (shown.name.isEmpty())
        shown.name = objectName();
    m_table->setTable(std::move(shown));
}

void AnalysisTab::addMilestoneColumns(std::vector<TableColumn>& columns, Listing listing) {
    using enum TableColumn::Kind;
    if (listing == Listing::ByMember)
        columns.insert(columns.end(), {{tr("Run"), "member", Number},
                                       {tr("Set"), "set", Number},
                                       {tr("Weight"), "weight", Number},
                                       {tr("Year"), "year", Year}});
    else
        columns.insert(columns.end(), {{tr("Sets that\nreach it, %"), "share_pct", Number},
                                       {tr("Year of the\nmean curve"), "year_of_mean", Year},
                                       {tr("Median\nyear"), "year_median", Year},
                                       {tr("2.5% of\nsets by"), "year_p2_5", Year},
                                       {tr("97.5% of\nsets by"), "year_p97_5", Year}});
}

QString AnalysisTab::groupLabel(const std::string& group) const {
    return translated(description().group(group).label);
}

Choices AnalysisTab::groupChoices() const {
    Choices choices;
    for (const Group& group : description().groups)
        choices.push_back({group.key, translated(group.label)});
    return choices;
}

Choices AnalysisTab::indicatorChoices() const {
    Choices choices;
    for (const Indicator& indicator : description().indicators)
        choices.push_back({indicator.key, translated(indicator.label)});
    return choices;
}

} // namespace hiv
