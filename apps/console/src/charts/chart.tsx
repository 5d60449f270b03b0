import type { ReactNode } from 'react';
import { Bar, CartesianGrid, ComposedChart, Legend, Line, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { compact, grouped } from '../language/figures';
import { useWords } from '../language/language';

const COLOURS = ['#27548a', '#5f9ea0', '#c08a2d', '#7a6aa6', '#8a94a3', '#3f7d4e'];
const ALERT = '#b3372f';
const TICK = { fontSize: 11, fill: '#566070' };

export interface Series<Row> {
  readonly name: string;
  /** As the API gives it. It is a floating-point number only for drawing, and a tooltip shows every digit. */
  readonly value: (row: Row) => string | null;
  readonly mark: 'bar' | 'stack' | 'line' | 'step' | 'dot';
  readonly alert?: boolean;
}

interface Props<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  /** A name; or a number, on a scale of `scale`. */
  readonly category: (row: Row) => string | number;
  readonly scale?: string;
  readonly series: readonly Series<Row>[];
  readonly unit?: 'yen' | 'percent';
  readonly slanted?: boolean;
}

export function Chart<Row>({
  label,
  rows,
  category,
  series,
  scale,
  unit = 'yen',
  slanted = false,
}: Props<Row>): ReactNode {
  const { language } = useWords();
  const data = rows.map((row) => ({ category: category(row), values: series.map(({ value }) => value(row)) }));
  type Point = (typeof data)[number];
  const exact = (_: unknown, name: unknown, { payload }: { payload?: Point }): string =>
    grouped(payload?.values[series.findIndex((one) => one.name === name)] ?? '');
  const tick = (value: number): string => (unit === 'yen' ? compact(value, language) : `${value.toFixed(2)}%`);
  const slant = slanted && ({ angle: -40, textAnchor: 'end', height: 120, interval: 0 } as const);

  return (
    <figure className="chart" aria-label={label}>
      <ComposedChart
        responsive
        title={label}
        width="100%"
        height={slanted ? 360 : 260}
        data={data}
        stackOffset="sign"
        margin={{ top: 8, right: 24, left: slanted ? 40 : 0 }}
      >
        <CartesianGrid vertical={false} stroke="#e6e9ee" />
        <XAxis
          dataKey="category"
          tick={TICK}
          stroke="#c5ccd6"
          minTickGap={16}
          {...(scale !== undefined && {
            type: 'number',
            unit: scale,
            tickCount: 9,
            tickFormatter: (value: number) => String(Number(value.toFixed(1))),
            domain: [0, (most: number) => Math.round(most)],
          })}
          {...slant}
        />
        <YAxis
          tick={TICK}
          tickFormatter={tick}
          axisLine={false}
          tickLine={false}
          width={64}
          domain={unit === 'yen' ? [(least: number) => Math.min(0, least), 'auto'] : ['auto', 'auto']}
        />
        <ReferenceLine y={0} stroke="#8a94a3" />
        <Tooltip formatter={exact} isAnimationActive={false} itemStyle={{ color: '#1c2430', padding: 0 }} />
        <Legend
          position="top"
          iconSize={10}
          itemSorter={null}
          formatter={(name: string) => <span className="legend">{name}</span>}
        />
        {series.map(({ name, mark, alert }, index) => {
          const colour = alert === true ? ALERT : COLOURS[index % COLOURS.length];
          const dataKey = ({ values }: Point): number | null =>
            typeof values[index] === 'string' ? Number(values[index]) : null;
          const common = { name, dataKey, isAnimationActive: false };
          if (mark === 'bar' || mark === 'stack') {
            return (
              <Bar
                key={name}
                {...common}
                fill={colour}
                maxBarSize={36}
                stackId={mark === 'stack' ? 'all' : undefined}
              />
            );
          }
          if (mark === 'dot')
            return (
              <Line
                key={name}
                {...common}
                stroke={colour}
                strokeWidth={0}
                legendType="circle"
                dot={{ r: 3.5, fill: colour }}
              />
            );
          return (
            <Line
              key={name}
              {...common}
              type={mark === 'step' ? 'stepAfter' : 'linear'}
              stroke={colour}
              strokeWidth={2}
              dot={false}
              connectNulls
              legendType="plainline"
            />
          );
        })}
      </ComposedChart>
    </figure>
  );
}
