export const products = [
  { product: 'Desk lamp', category: 'Lighting', stock: 128, price: 49 },
  { product: 'Oak shelf', category: 'Storage', stock: 42, price: 129.5 },
  { product: 'Wool rug', category: 'Textiles', stock: 17, price: 340 },
  { product: 'Linen cushion', category: 'Textiles', stock: 1260, price: 24.9 },
  { product: 'Floor lamp', category: 'Lighting', stock: 63, price: 159 },
  { product: 'Wall hook', category: 'Storage', stock: 2400, price: 6.5 },
  { product: 'Cotton throw', category: 'Textiles', stock: 310, price: 58 },
  { product: 'Paper lantern', category: 'Lighting', stock: 540, price: 18 },
  { product: 'Shoe rack', category: 'Storage', stock: 9, price: 74 },
];

export const productColumns = [
  { field: 'product' },
  { field: 'category', format: 'tag' },
  { field: 'stock', header: 'In stock', format: 'number' },
  { field: 'price', format: 'currency', width: 120 },
] as const;

export const sections = [
  { label: 'Search', icon: 'search' },
  {
    label: 'Catalogue',
    open: true,
    items: [
      { label: 'Products', count: 9 },
      { label: 'Collections', open: true, items: [{ label: 'Spring' }, { label: 'Autumn' }] },
    ],
  },
  { label: 'Orders', items: [{ label: 'Open', count: 3 }, { label: 'Shipped' }] },
  { label: 'Bin', icon: 'trash' },
] as const;
