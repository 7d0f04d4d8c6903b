import { AXIS_HEIGHT } from '../canvas/scene.ts';
import { extent, look, scene } from '../state/viewport.ts';

interface ScrollbarProps {
  readonly axis: 'x' | 'y';
  /** Pixels before the track begins. */
  readonly offset: number;
  readonly from: number;
  readonly span: number;
  readonly total: number;
  onScroll(from: number): void;
}

const LEAST_THUMB = 0.05;

function Scrollbar({ axis, offset, from, span, total, onScroll }: ScrollbarProps) {
  const slack = total - span;
  if (slack < 1e-6 * total) return null;
  const thumb = Math.max(LEAST_THUMB, span / total);
  const thumbStart = Math.min(1, from / slack) * (1 - thumb);

  const onPointerDown = (press: PointerEvent & { currentTarget: HTMLElement }) => {
    const track = press.currentTarget;
    const box = track.getBoundingClientRect();
    const shareAt = (event: PointerEvent) =>
      (event[axis] - box[axis]) / (axis === 'x' ? box.width : box.height);
    const grip = press.target === track ? thumb / 2 : shareAt(press) - thumbStart;
    const follow = (event: PointerEvent) =>
      onScroll(slack * Math.min(1, (shareAt(event) - grip) / (1 - thumb)));
    track.setPointerCapture(press.pointerId);
    track.onpointermove = follow;
    track.onlostpointercapture = () => (track.onpointermove = null);
    follow(press);
  };
  return (
    <div class={`scrollbar ${axis}`} style={`--offset:${offset}px`} onPointerDown={onPointerDown}>
      <div style={`--start:${100 * thumbStart}%;--length:${100 * thumb}%`} />
    </div>
  );
}

export function Scrollbars() {
  const { viewport, layout, gutter, rowsInView } = scene.value;
  const { from, span, top } = viewport;
  const rows = layout.tops[layout.rows.length];
  return (
    <>
      <Scrollbar
        axis="x"
        offset={gutter}
        from={from}
        span={span}
        total={extent.value}
        onScroll={(to) => look({ from: to })}
      />
      <Scrollbar
        axis="y"
        offset={AXIS_HEIGHT}
        from={top}
        span={rowsInView}
        total={rows}
        onScroll={(to) => look({ top: to })}
      />
    </>
  );
}
