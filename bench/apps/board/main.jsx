import { ReactFlow, useEdgesState, useNodesState } from '@xyflow/react';
import '@xyflow/react/dist/style.css';
import { createRoot } from 'react-dom/client';

const NODES = Array.from({ length: 500 }, (_, index) => ({
  id: `n${index}`,
  position: { x: 20 + (index % 25) * 190, y: 20 + Math.floor(index / 25) * 90 },
  data: { label: `Node ${index}` },
}));
const EDGES = NODES.slice(1).map(({ id }, index) => ({ id: `e${index}`, source: `n${index}`, target: id }));

function Board() {
  const [nodes, , onNodesChange] = useNodesState(NODES);
  const [edges, , onEdgesChange] = useEdgesState(EDGES);
  return (
    <ReactFlow nodes={nodes} edges={edges} onNodesChange={onNodesChange} onEdgesChange={onEdgesChange} />
  );
}

createRoot(document.getElementById('root')).render(<Board />);
