#pragma once

#include "ui/charts/chart.hpp"

#include <QFont>
#include <QMarginsF>
#include <QPalette>
#include <QPen>
#include <QStringList>

class QPainter;

namespace hiv {

/// The type and colours that a chart is drawn in.
struct ChartTheme {
    QFont font;
    QColor ground;
    QColor text;
    bool isForExport = false; ///< the legend is never cut short

    static ChartTheme of(const QPalette& palette, const QFont& font);
    /// Black on white, whatever the desktop's theme.
    static ChartTheme forExport();

    QFont smallFont() const;
    QFont titleFont() const;
    /// Part of the way from the ground (0) to the text (1).
    QColor shade(double strength) const;
    QPen pen(const SeriesStyle& style, double width, bool isStale = false) const;
};

/// A short piece of line with its marker, as in a legend.
void paintSwatch(QPainter& painter, const QRectF& box, const SeriesStyle& style,
                 const ChartTheme& theme, double lineWidth = 2);

/// The parts of a chart that hold text or lie over its lines: title, legend, reference lines,
/// boxes, markers and error bars. Qt Charts would read their text as HTML, and has no error bars.
/// The chart must have its ranges, and outlive this.
class ChartAnnotations {
public:
    ChartAnnotations(const Chart& chart, const ChartTheme& theme, QSizeF size);

    /// The room that the title and legend take.
    QMarginsF margins() const;
    void paint(QPainter& painter, const QRectF& plot) const;

private:
    struct LegendEntry {
        QString name;
        SeriesStyle style;
        double lineWidth = 0;
        QRectF box; ///< from the legend's top left corner
    };

    void addColourScale(const ColourScale& scale);
    void layOutLegend();
    double titleHeight() const;
    double subtitleLineHeight() const;
    QPointF position(const QRectF& plot, double x, double y) const;
    void paintTitle(QPainter& painter) const;
    void paintLegend(QPainter& painter) const;
    void paintReferences(QPainter& painter, const QRectF& plot) const;
    void paintBoxes(QPainter& painter, const QRectF& plot) const;
    void paintPoints(QPainter& painter, const QRectF& plot) const;

    const Chart& m_chart;
    const ChartTheme& m_theme;
    QSizeF m_size;
    QStringList m_subtitle; ///< its lines; it holds the unit, so it is not cut short at once
    std::vector<LegendEntry> m_legend;
    double m_legendHeight = 0;
};

} // namespace hiv
