/** The game's usual screen, in pixels. */
export const SCREEN = { width: 960, height: 540 } as const;

/** The size of a drawn background layer. It is taller than the usual screen, which gives it room to scroll. */
export const LAYER = { width: 1024, height: 720 } as const;

export const DISTANCES = ["near", "middle", "far"] as const;
export type Distance = (typeof DISTANCES)[number];

/** The row of a layer at which its land stands. With the camera on a soldier, the ground is at about row 400. */
export const HORIZONS: Readonly<Record<Distance, number>> = { near: 385, middle: 345, far: 305 };
