export const STATICS = ['propTypes', 'defaultProps'] as const;
export type StaticName = (typeof STATICS)[number];

export const isStaticName = (name: unknown): name is StaticName => STATICS.includes(name as StaticName);
