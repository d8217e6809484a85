#include "ui/charts/chart_annotations.hpp"

#include "ui/charts/axis_scale.hpp"
#include "ui/text.hpp"

#include <QFontMetricsF>
#include <QGuiApplication>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace hiv {
namespace {

constexpr double padding = 8;
constexpr double swatchWidth = 24;
constexpr double swatchGap = 4;
constexpr double entryGap = 12;
constexpr double mostLegendRows = 3; ///< or, in a tall chart, this share of its height:
constexpr double tallLegendShare = 0.24;
constexpr double boxSwatchHeight = 9;
constexpr double prominentScale = 1.6;
constexpr double markerSpacing = 70;

QFont scaledFont(QFont font, double factor) {
    if (font.pixelSize() > 0)
        font.setPixelSize(qRound(font.pixelSize() * factor));
    else
        font.setPointSizeF(font.pointSizeF() * factor);
    return font;
}

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int one, int other) { return qRound(one + (other - one) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

void paintMarker(QPainter& painter, QPointF at, Marker marker, const QColor& outline,
                 const QColor& fill) {
    painter.setPen(QPen(outline, 1.2));
    painter.setBrush(fill);
    switch (marker) {
    case Marker::None:
        break;
    case Marker::Circle:
        painter.drawEllipse(at, 3.2, 3.2);
        break;
    case Marker::Square:
        painter.drawRect(QRectF(at - QPointF(2.8, 2.8), QSizeF(5.6, 5.6)));
        break;
    case Marker::Triangle:
        painter.drawPolygon(QPolygonF({{0, -4}, {3.8, 3}, {-3.8, 3}}).translated(at));
        break;
    case Marker::Diamond:
        painter.drawPolygon(QPolygonF({{0, -3.5}, {3.5, 0}, {0, 3.5}, {-3.5, 0}}).translated(at));
        break;
    case Marker::Cross:
        painter.drawLine(at - QPointF(3, 3), at + QPointF(3, 3));
        painter.drawLine(at - QPointF(3, -3), at + QPointF(3, -3));
        break;
    }
}

void paintProminentMarker(QPainter& painter, QPointF at, Marker marker, const QColor& colour) {
    painter.save();
    painter.translate(at);
    painter.scale(prominentScale, prominentScale);
    paintMarker(painter, {}, marker, colour, colour);
    painter.restore();
}

/// One line if it fits, and otherwise two, of which the second may still be too long.
QStringList brokenOnce(const QString& text, const QFontMetricsF& metrics, double width) {
    qsizetype end = text.size();
    while (end > 0 && metrics.horizontalAdvance(text.left(end)) > width)
        end = text.lastIndexOf(' ', end - 1);
    return end <= 0 || end == text.size() ? QStringList{text}
                                          : QStringList{text.left(end), text.mid(end + 1)};
}

QColor colourOf(const Chart& chart, const ChartTheme& theme, const ChartSeries& series,
                const ChartPoint& point) {
    SeriesStyle style = series.style;
    if (point.shade && chart.colourScale)
        style.colour = chart.colourScale->colourAt(*point.shade);
    return theme.pen(style, 1, series.isStale).color();
}

} // namespace

ChartTheme ChartTheme::of(const QPalette& palette, const QFont& font) {
    return {font, palette.color(QPalette::Active, QPalette::Base),
            palette.color(QPalette::Active, QPalette::Text)};
}

ChartTheme ChartTheme::forExport() {
    QFont font = QGuiApplication::font();
    font.setPixelSize(15);
    return {font, Qt::white, Qt::black, true};
}

QFont ChartTheme::smallFont() const {
    return scaledFont(font, 0.9);
}

QFont ChartTheme::titleFont() const {
    QFont bold = scaledFont(font, 1.08);
    bold.setBold(true);
    return bold;
}

QColor ChartTheme::shade(double strength) const {
    return blend(ground, text, strength);
}

QPen ChartTheme::pen(const SeriesStyle& style, double width, bool isStale) const {
    QColor colour = style.colour.isValid() ? style.colour : shade(0.72);
    // A colour that is pale already would turn white.
    if (style.colour.isValid() && ground.lightness() < text.lightness() && colour.lightness() < 150)
        colour = colour.lighter(135);
    if (isStale)
        colour = blend(ground, colour, 0.5);
    return {colour, width, style.line, style.line == Qt::SolidLine ? Qt::RoundCap : Qt::FlatCap,
            Qt::RoundJoin};
}

void paintSwatch(QPainter& painter, const QRectF& box, const SeriesStyle& style,
                 const ChartTheme& theme, double lineWidth) {
    const QPen pen = theme.pen(style, lineWidth);
    const double middle = std::round(box.center().y());
    if (lineWidth >= boxSwatchHeight)
        return painter.fillRect(QRectF(box.left(), middle - lineWidth / 2, box.width(), lineWidth),
                                pen.color());
    if (style.isProminent && lineWidth == 0)
        return paintProminentMarker(painter, {box.center().x(), middle}, style.marker, pen.color());
    if (lineWidth > 0) {
        painter.setPen(pen);
        painter.drawLine(QLineF(box.left(), middle, box.right(), middle));
    }
    paintMarker(painter, {box.center().x(), middle}, style.marker, pen.color(),
                lineWidth > 0 ? pen.color() : theme.ground);
}

ChartAnnotations::ChartAnnotations(const Chart& chart, const ChartTheme& theme, QSizeF size)
    : m_chart(chart), m_theme(theme), m_size(size),
      m_subtitle(brokenOnce(chart.subtitle, QFontMetricsF(theme.smallFont()),
                            size.width() - 2 * padding)) {
    const Interval across = chart.x.range.value_or(Interval());
    for (const ChartSeries& series : chart.series) {
        const auto isInView = [&](const ChartPoint& point) { return across.contains(point.x); };
        if (series.name.isEmpty())
            continue;
        if (series.kind == ChartSeries::Kind::Boxes)
            m_legend.push_back({series.name, series.style, boxSwatchHeight});
        else if (series.kind == ChartSeries::Kind::Line)
            m_legend.push_back({series.name, series.style, 2});
        else if (std::ranges::any_of(series.points, isInView))
            m_legend.push_back({series.name, series.style, 0});
    }
    for (const ReferenceLine& line : chart.references) {
        if (line.orientation == Qt::Horizontal && !line.name.isEmpty() &&
            std::ranges::find(m_legend, line.name, &LegendEntry::name) == m_legend.end())
            m_legend.push_back({line.name, {line.style.colour, line.style.line}, 1});
    }
    if (chart.colourScale)
        addColourScale(*chart.colourScale);
    layOutLegend();
}

void ChartAnnotations::addColourScale(const ColourScale& scale) {
    m_legend.push_back({scale.title});
    for (const double fraction : {0.0, 0.25, 0.5, 0.75, 1.0}) {
        const double value = scale.range.low + fraction * scale.range.length();
        m_legend.push_back({compactNumber(value), {scale.colourAt(value)}, boxSwatchHeight});
    }
}

void ChartAnnotations::layOutLegend() {
    const QFontMetricsF metrics(m_theme.smallFont());
    const double width = m_size.width() - 2 * padding;
    const double rowHeight = std::ceil(metrics.height()) + 1;
    const auto flow = [&](double longestName) {
        QPointF at;
        for (LegendEntry& entry : m_legend) {
            const double needed = swatchWidth + swatchGap +
                                  std::min(metrics.horizontalAdvance(entry.name) + 2, longestName);
            if (at.x() > 0 && at.x() + needed > width)
                at = {0, at.y() + rowHeight};
            entry.box = {at, QSizeF(needed, rowHeight)};
            at.rx() += needed + entryGap;
        }
        m_legendHeight = m_legend.empty() ? 0 : at.y() + rowHeight;
    };
    // On screen, names are shortened before the legend may crowd out the plot.
    const double tallest =
        rowHeight *
        std::max(mostLegendRows, std::floor(tallLegendShare * m_size.height() / rowHeight));
    for (int columns = 1; columns <= 4; ++columns) {
        flow((width + entryGap) / columns - entryGap - swatchWidth - swatchGap - 1);
        if (m_theme.isForExport || m_legendHeight <= tallest)
            return;
    }
    const auto firstHidden = std::ranges::find_if(
        m_legend, [&](const LegendEntry& entry) { return entry.box.top() >= tallest; });
    LegendEntry& last = *(firstHidden - 1);
    last = {UiText::tr("and %1 more").arg(m_legend.end() - firstHidden + 1), {}, 0, last.box};
    m_legend.erase(firstHidden, m_legend.end());
    m_legendHeight = tallest;
}

double ChartAnnotations::titleHeight() const {
    return std::ceil(QFontMetricsF(m_theme.titleFont()).height());
}

double ChartAnnotations::subtitleLineHeight() const {
    return std::ceil(QFontMetricsF(m_theme.smallFont()).height());
}

QMarginsF ChartAnnotations::margins() const {
    // Half of a year, or of the longest number, such as 700,000.
    const double halfLastLabel =
        QFontMetricsF(m_theme.smallFont()).horizontalAdvance(m_chart.x.isYears ? "00" : "0,00");
    // The name of a vertical line stands between the subtitle and the plot.
    const double lines = static_cast<double>(m_subtitle.size()) + 0.75;
    return {padding / 2, padding + titleHeight() + lines * subtitleLineHeight(), halfLastLabel + 3,
            m_legendHeight + padding / 2};
}

QPointF ChartAnnotations::position(const QRectF& plot, double x, double y) const {
    return {plot.left() + fractionAlong(m_chart.x, x) * plot.width(),
            plot.bottom() - fractionAlong(m_chart.y, y) * plot.height()};
}

void ChartAnnotations::paint(QPainter& painter, const QRectF& plot) const {
    painter.save();
    paintTitle(painter);
    paintLegend(painter);
    paintBoxes(painter, plot);
    paintReferences(painter, plot);
    paintPoints(painter, plot);
    if (!m_chart.hasLines() && !m_chart.emptyText.isEmpty()) {
        painter.setFont(m_theme.font);
        painter.setPen(m_theme.shade(0.7));
        const int flags = Qt::AlignCenter | Qt::TextWordWrap;
        const QRectF box = plot.adjusted(padding, 0, -padding, 0);
        painter.fillRect(painter.boundingRect(box, flags, m_chart.emptyText), m_theme.ground);
        painter.drawText(box, flags, m_chart.emptyText);
    }
    painter.restore();
}

void ChartAnnotations::paintTitle(QPainter& painter) const {
    const auto write = [&](const QString& text, const QFont& font, double top, double strength) {
        const QFontMetricsF metrics(font);
        painter.setFont(font);
        painter.setPen(m_theme.shade(strength));
        painter.drawText(QPointF(padding, top + metrics.ascent()),
                         metrics.elidedText(text, Qt::ElideRight, m_size.width() - 2 * padding));
    };
    write(m_chart.title, m_theme.titleFont(), padding * 0.75, 1);
    for (double top = padding * 0.75 + titleHeight(); const QString& line : m_subtitle) {
        write(line, m_theme.smallFont(), top, 0.7);
        top += subtitleLineHeight();
    }
}

void ChartAnnotations::paintLegend(QPainter& painter) const {
    const QFontMetricsF metrics(m_theme.smallFont());
    painter.setFont(m_theme.smallFont());
    for (const LegendEntry& entry : m_legend) {
        const QRectF box =
            entry.box.translated(padding, m_size.height() - m_legendHeight - padding / 2);
        paintSwatch(painter, {box.topLeft(), QSizeF(swatchWidth, box.height())}, entry.style,
                    m_theme, entry.lineWidth);
        const QRectF textBox = box.adjusted(swatchWidth + swatchGap, 0, 0, 0);
        painter.setPen(m_theme.text);
        painter.drawText(textBox, Qt::AlignVCenter | Qt::TextSingleLine,
                         metrics.elidedText(entry.name, Qt::ElideRight, textBox.width()));
    }
}

void ChartAnnotations::paintReferences(QPainter& painter, const QRectF& plot) const {
    const QFontMetricsF metrics(m_theme.smallFont());
    painter.setFont(m_theme.smallFont());
    std::vector<Qt::PenStyle> markedLines;
    for (const ReferenceLine& line : m_chart.references) {
        const bool isLevel = line.orientation == Qt::Horizontal;
        if (!(isLevel ? m_chart.y : m_chart.x).range.value_or(Interval()).contains(line.value))
            continue;
        const QPointF at = position(plot, line.value, line.value);
        const QPen pen = m_theme.pen(line.style, 1);
        painter.setPen(pen);
        if (isLevel) {
            const double y = std::floor(at.y()) + 0.5;
            painter.drawLine(QLineF(plot.left(), y, plot.right(), y));
            // Each set of lines has its markers in a column of its own.
            auto set = std::ranges::find(markedLines, line.style.line);
            if (set == markedLines.end())
                set = markedLines.insert(set, line.style.line);
            const auto column = static_cast<double>(set - markedLines.begin());
            paintMarker(painter, {plot.left() + 12 + 18 * column, y}, line.style.marker,
                        pen.color(), m_theme.ground);
            continue;
        }
        const double x = std::floor(at.x()) + 0.5;
        painter.drawLine(QLineF(x, plot.top(), x, plot.bottom()));
        const double width = metrics.horizontalAdvance(line.name);
        const double left = x + 3 + width < plot.right() ? x + 3 : x - 3 - width;
        painter.drawText(QPointF(left, plot.top() - 2), line.name);
    }
}

void ChartAnnotations::paintBoxes(QPainter& painter, const QRectF& plot) const {
    for (const ChartSeries& series : m_chart.series) {
        if (series.kind != ChartSeries::Kind::Boxes)
            continue;
        for (const ChartPoint& point : series.points) {
            if (!point.across || !point.interval)
                continue;
            const QRectF box(position(plot, point.across->low, point.interval->high),
                             position(plot, point.across->high, point.interval->low));
            // Whole pixels, so that cells meet without a seam.
            const QRectF inside = box & plot;
            painter.fillRect(QRectF(inside.topLeft().toPoint(), inside.bottomRight().toPoint()),
                             colourOf(m_chart, m_theme, series, point));
        }
    }
}

void ChartAnnotations::paintPoints(QPainter& painter, const QRectF& plot) const {
    const QRectF reach = plot.adjusted(-0.5, -0.5, 0.5, 0.5);
    for (const ChartSeries& series : m_chart.series) {
        if (series.style.marker == Marker::None)
            continue;
        const bool isLine = series.kind == ChartSeries::Kind::Line;
        // Markers on a line are staggered, so that those of lines that coincide all show.
        double nextX = plot.left() + markerSpacing * (0.6 + 0.25 * int(series.style.marker));
        for (const ChartPoint& point : series.points) {
            const QPointF at = position(plot, point.x, point.y);
            if (!reach.contains(at) || (isLine && at.x() < nextX))
                continue;
            nextX = at.x() + markerSpacing;
            const QColor colour = colourOf(m_chart, m_theme, series, point);
            if (!isLine && point.across) {
                const auto end = [&](double value) {
                    return std::clamp(position(plot, value, point.y).x(), plot.left(),
                                      plot.right());
                };
                painter.setPen(QPen(colour, 1));
                painter.drawLine(
                    QLineF(end(point.across->low), at.y(), end(point.across->high), at.y()));
            }
            if (!isLine && point.interval) {
                const auto end = [&](double value) {
                    return std::clamp(position(plot, point.x, value).y(), plot.top(),
                                      plot.bottom());
                };
                painter.setPen(QPen(colour, 1));
                painter.drawLine(
                    QLineF(at.x(), end(point.interval->low), at.x(), end(point.interval->high)));
            }
            if (!point.tag.isEmpty()) {
                painter.setPen(m_theme.text);
                painter.drawText(at + QPointF(7, -4), point.tag);
            }
            if (series.style.isProminent)
                paintProminentMarker(painter, at, series.style.marker, colour);
            else
                paintMarker(painter, at, series.style.marker, colour,
                            isLine || point.shade ? colour : m_theme.ground);
        }
    }
}

} // namespace hiv
