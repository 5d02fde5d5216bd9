title = Bounds
names = Sphere-packing bound; Singleton bound; Gilbert–Varshamov bound; Plotkin bound; Griesmer bound; MDS
