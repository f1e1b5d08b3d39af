export const ROLES = ['scp', 'producer', 'consumer', 'nrf'] as const;

export type Role = (typeof ROLES)[number];
