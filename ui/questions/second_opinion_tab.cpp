#include "ui/questions/second_opinion_tab.hpp"

#include "ui/analyses/fields.hpp"
#include "ui/charts/chart_view.hpp"
#include "ui/charts/result_charts.hpp"
#include "ui/charts/statistics.hpp"
#include "ui/export/chart_export.hpp"
#include "ui/main_window.hpp"
#include "ui/text.hpp"

#include <QGridLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>

namespace hiv {
namespace {

QString nameOf(const Model& model) {
    return translated(model.description().name);
}

QStringList carryingLines(const Referral& referral) {
    QStringList lines;
    const auto number = [](double value) { return editableNumber(value).toStdString(); };
    for (const Message& sentence : describeCarrying(referral, number))
        lines << translated(sentence);
    return lines;
}

/// A model's scenario, with its band, and its baseline as a dotted line of the same colour.
void addOpinion(Chart& chart, const Opinion& opinion, const std::string& key, YearRange counted,
                const QColor& colour, Qt::PenStyle line, const ViewOptions& view) {
    for (const bool isBaseline : {false, true}) {
        const QString name = nameOf(*opinion.model);
        ChartSeries series{
            .name = isBaseline ? UiText::tr("%1, baseline").arg(name) : name,
            .style = {colour, isBaseline ? Qt::DotLine : line},
            .points = chartPoints(opinion.series(key, isBaseline, counted, view.contrast))};
        series.scenario =
            QString::fromStdString((isBaseline ? opinion.baseline : opinion.scenario).name);
        series.indicator = opinion.indicatorKey(key, view.contrast);
        series.group = likeAges;
        series.unit = opinion.unit(key, view.contrast);
        if (isBaseline)
            for (ChartPoint& point : series.points)
                point = {point.x, view.centre == Centre::Median && point.quartiles
                                      ? point.quartiles->median
                                      : point.y};
        if (!series.points.empty())
            chart.series.push_back(std::move(series));
    }
}

ChartOrigin originOf(const Opinion& first, const Opinion& second,
                     const std::shared_ptr<const Referral>& referral, const std::string& key,
                     Contrast contrast) {
    const auto provenance = [=] {
        QStringList runs;
        for (const Opinion* opinion : {&first, &second})
            runs << UiText::tr("%1: runs: %2; parameter sets: %3; seed %4.")
                        .arg(nameOf(*opinion->model),
                             QString::number(opinion->results.members.size()),
                             QString::fromStdString(opinion->record.ensemble).section('/', -1),
                             QString::number(opinion->record.seed));
        const std::vector scenarios{first.baseline, first.scenario};
        const QStringList lines = QStringList{runs.join(' ')} +
                                  describeScenarios(*first.model, scenarios) +
                                  carryingLines(*referral);
        return Provenance{first.record, scenarios, lines.join('\n')};
    };
    return {provenance, [=] { return opinionsCsv(first, second, *referral, {key}, contrast); }};
}

} // namespace

SecondOpinionTab::SecondOpinionTab(Context& context)
    : ResultTab(context), m_other(new ChoiceField), m_progress(new QProgressBar),
      m_run(new QPushButton), m_notes(new QPlainTextEdit), m_job(context.cache()) {
    setObjectName("second-opinion");
    m_other->setObjectName("otherModel");
    m_other->setAccessibleName(tr("Other model"));
    auto* label = new QLabel(m_other->accessibleName());
    label->setBuddy(m_other);
    m_progress->setAccessibleName(tr("Runs finished"));
    m_progress->setFormat(tr("%v of %m"));
    m_run->setObjectName("runOtherModel");
    m_notes->setObjectName("carriedOver");
    m_notes->setAccessibleName(tr("How the scenario was carried over"));
    m_notes->setReadOnly(true);
    m_notes->setTabChangesFocus(true);
    m_notes->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);

    auto* choice = new QHBoxLayout;
    choice->addWidget(label);
    choice->addWidget(m_other, 1);
    auto* running = new QHBoxLayout;
    running->addWidget(m_progress, 1);
    running->addWidget(m_run);
    auto* side = new QWidget;
    side->setFixedWidth(fontMetrics().horizontalAdvance('0') * 35);
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->addLayout(choice);
    column->addWidget(m_notes, 1);
    column->addLayout(running);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(4, 4, 4, 4);
    grid->setSpacing(4);
    grid->addWidget(side, 0, 0, 2, 1);
    for (int index = 0; ChartView * &view : m_charts) {
        view = new ChartView;
        view->setObjectName(QString("opinion_") + opinionKeys.at(static_cast<std::size_t>(index)));
        grid->addWidget(view, index / 2, 1 + index % 2);
        ++index;
    }

    connect(m_other, &ChoiceField::edited, this, &SecondOpinionTab::invalidate);
    connect(&context.document(), &Document::changed, this, &SecondOpinionTab::invalidate);
    connect(&context.results(), &LiveResults::stateChanged, this, &SecondOpinionTab::invalidate);
    connect(&m_job, &RunJob::progressed, this, [this](int finished, int total) {
        m_progress->setMaximum(total);
        m_progress->setValue(finished);
    });
    connect(&m_job, &RunJob::failed, this, &SecondOpinionTab::stop);
    connect(m_run, &QPushButton::clicked, this, [this] {
        stop(m_job.isRunning() ? tr("The other model's runs were cancelled.") : QString());
    });
}

void SecondOpinionTab::stop(const QString& reason) {
    m_job.cancel();
    m_problem = reason;
    invalidate();
}

void SecondOpinionTab::follow(const Request& request) {
    if (std::exchange(m_request, request) == request)
        return;
    m_job.cancel();
    m_second.reset();
    m_referral.reset();
    m_problem.clear();
    try {
        const Catalogue& catalogue = context().document().catalogue();
        m_referral = std::make_shared<const Referral>(refer(catalogue, request.baseline,
                                                            request.scenario, request.record,
                                                            catalogue.model(request.otherId)));
    } catch (const InputError& error) {
        m_problem = errorText(error);
    }
}

void SecondOpinionTab::launch(const Referral& referral) {
    m_progress->setRange(0, 0);
    m_job.launch(referral.plan.model->description().isAgentBased,
                 [this, referral](Runner& runner, const Runner::Progress& progress,
                                  const std::stop_token& token) {
                     return [this, opinion = referral.opinionFrom(
                                       runner.run(referral.plan, progress, token))] {
                         m_second = opinion;
                         invalidate();
                     };
                 });
}

void SecondOpinionTab::refresh() {
    const Document& document = context().document();
    const Study& study = document.study();
    Choices others;
    for (const Model* model : counterpartsOf(document.catalogue(), document.model()))
        others.push_back({model->description().id, nameOf(*model)});
    if (others.empty())
        return m_job.cancel();
    follow({study.baseline().scenario, study.selected().scenario, document.runRecord(),
            m_other->follow(others)});
    const LiveResults& results = context().results();
    if (m_referral && !m_second && m_problem.isEmpty() && !m_job.isRunning() && results.isSettled())
        launch(*m_referral);

    std::optional<Opinion> first;
    const std::optional<ShownPair> pair = results.againstBaseline(study.selectedId);
    if (pair && !pair->isStale)
        first = {&document.model(),         document.runRecord(), study.baseline().scenario,
                 study.selected().scenario, pair->baseline,       pair->scenario};
    m_isSettled = first && m_second && results.isSettled();
    draw(first, pair && pair->isStale);

    QStringList lines{m_problem};
    if (m_referral && first && m_second)
        lines << translated(
            describeOpinions(*first, *m_second, m_referral->years,
                             [](double value) { return compactNumber(value).toStdString(); }));
    if (m_referral)
        lines << carryingLines(*m_referral);
    if (const QString text = lines.join("\n\n").trimmed(); text != m_notes->toPlainText())
        m_notes->setPlainText(text);
    m_progress->setVisible(m_job.isRunning());
    m_run->setText(m_job.isRunning() ? tr("Cancel") : tr("Run again"));
    m_run->setVisible(m_job.isRunning() || (m_referral && !m_problem.isEmpty()));
}

void SecondOpinionTab::draw(const std::optional<Opinion>& first, bool isStale) {
    const Document& document = context().document();
    const ViewOptions& view = document.view();
    const ScenarioEntry& entry = document.study().selected();
    for (std::size_t index = 0; index < m_charts.size(); ++index) {
        const std::string key = opinionKeys.at(index);
        const bool isAverted = key == avertedKey;
        const Indicator& indicator =
            document.description().indicator(isAverted ? measure::newInfections : key);
        Chart chart = yearChart(context(), m_charts[index]->objectName(),
                                isAverted ? tr("Infections averted, cumulative")
                                          : translated(indicator.label));
        const QString unit =
            isAverted ? unitLabel(view.contrast == Contrast::Percent ? "percent" : "people")
                      : contrastLabel(document, indicator);
        chart.subtitle = tr("Ages 15–49, %1").arg(unit);
        if (!isAverted && view.contrast != Contrast::Absolute)
            chart.references.push_back({tr("Each model's baseline"), 0});
        chart.isProvisional = chart.isProvisional || m_job.isRunning();
        if (isStale && m_referral) {
            if (view.contrast == m_drawnContrast)
                chart.series = m_charts[index]->shownChart().series;
            for (ChartSeries& series : chart.series)
                series.isStale = true;
        } else if (first && m_referral) {
            const YearRange years = m_referral->years;
            addOpinion(chart, *first, key, years, scenarioStyle(entry.style).colour, Qt::SolidLine,
                       view);
            if (m_second) {
                addOpinion(chart, *m_second, key, years, scenarioStyle(entry.style + 1).colour,
                           Qt::DashLine, view);
                chart.origin = std::make_shared<const ChartOrigin>(
                    originOf(*first, *m_second, m_referral, key, view.contrast));
            }
        }
        m_charts[index]->setChart(withChosenStatistics(context(), std::move(chart)));
    }
    m_drawnContrast = view.contrast;
}

void addSecondOpinionTab(MainWindow& window) {
    const Catalogue& catalogue = window.context().document().catalogue();
    window.addAnalysis(new SecondOpinionTab(window.context()), UiText::tr("Second opinion"),
                       [&catalogue](const ModelDescription& model) {
                           return !counterpartsOf(catalogue, catalogue.model(model.id)).empty();
                       });
}

} // namespace hiv
