export const SPEED_OF_LIGHT = 299_792_458;
export const MU_0 = 1.25663706212e-6;
/** Wave admittance of free space. */
export const Y_0 = 1 / (MU_0 * SPEED_OF_LIGHT);
export const COPPER_CONDUCTIVITY = 5.8e7;
/** The port impedance wherever the user names no other, in ohms. */
export const DEFAULT_PORT_IMPEDANCE = 50;
