export * from "three/src/Three.Core.js";
